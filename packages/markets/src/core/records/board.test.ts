import { describe, expect, it } from 'vitest';
import { StateStore } from '../state/state-store.ts';
import { Board } from './board.ts';

function boards() {
  const store = new StateStore({ day: 0, sections: new Map(), nNotices: 0, faults: [] });
  return { store, world: new Board(store, null), ann: new Board(store, 'ann'), bob: new Board(store, 'bob') };
}

describe('a board', () => {
  it('is queried by author, key and fields', () => {
    const { world, ann, bob } = boards();
    ann.post('ads', { good: 'salt', price: 3 }, 'salt-1');
    bob.post('ads', { good: 'salt', price: 5 }, 'salt-2');
    bob.post('ads', 'no fields');
    world.post('ads', { good: 'tea', price: 4 }, 'tea');
    const ids = (query) => ann.query('ads', query).map(({ id }) => id);
    expect(ids({})).toEqual([0, 1, 2, 3]);
    expect(ids({ key: /^salt/g })).toEqual([0, 1]);
    expect(ids({ key: 'salt' })).toEqual([]);
    expect(ids({ author: null })).toEqual([3]);
    expect(ids({ where: { good: 'salt', price: (price) => price > 3 } })).toEqual([1]);
    expect(() => ids({ good: 'salt' })).toThrow('no option "good"');
    expect(() => ids({ where: { price: [1, 2] } })).toThrow('where.price must be a simple value or a test');
  });

  it("replaces only the author's own notice of a key", () => {
    const { ann, bob } = boards();
    ann.post('ads', 1, 'price');
    bob.post('ads', 2, 'price');
    ann.post('ads', 3, 'price');
    expect(ann.read('ads').map(({ value }) => value)).toEqual([2, 3]);
  });

  it("tells subscribers of others' notices until they stop, even if one of them throws", () => {
    const { store, world, ann, bob } = boards();
    const heard = [];
    bob.subscribe('ads', () => {
      throw new Error('deaf');
    });
    const stop = ann.subscribe('ads', ({ value }, change) => heard.push([value, change]));
    ann.post('ads', 'own');
    bob.post('news', 'elsewhere');
    world.remove(world.post('ads', 'public'));
    stop();
    bob.post('ads', 'late');
    expect(heard).toEqual([
      ['public', 'posted'],
      ['public', 'removed'],
    ]);
    expect(store.state.faults.map(({ agent }) => agent)).toEqual(['bob', 'bob', 'bob']);
  });

  it('stops two agents that answer each other', () => {
    const { store, world, ann, bob } = boards();
    for (const board of [ann, bob]) board.subscribe('ads', () => board.post('ads', 'me too'));
    world.post('ads', 'start');
    expect(world.read('ads')).toHaveLength(201);
    expect(store.state.faults[0].message).toContain('100 notices in answer to one');
  });
});

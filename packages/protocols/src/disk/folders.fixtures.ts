export const tableUfun = (entries, more = 'name: x') =>
  `{ type: LinearAdditiveUtilityFunction, ${more}, values: [{ type: TableFun, mapping: { ${entries} } }] }`;

export const space = (name, values) =>
  `{ type: DiscreteCartesianOutcomeSpace, issues: [{ type: CategoricalIssue, name: ${name}, values: ${values} }] }`;

export const SHOP = {
  'center.yml': `name: shop
type: anl2025.ufun.MaxCenterUFun
reserved_value: 0.0
n_edges: 2
side_ufuns:
- ${tableUfun("'1': 1, '2': 0.5, '3': 0")}
- ${tableUfun("'1': 1, '2': 0.6, '3': 0")}`,
  'edges/mill2.yml': tableUfun("'1': 0, '2': 0.4, '3': 1", 'reserved_value: 0.1'),
  'edges/mill10.yml': tableUfun("'1': 0, '2': 0.7, '3': 1", 'reserved_value: 0.2'),
};

const byEvaluator = (issues, evaluator) =>
  `type: anl2025.ufun.LambdaCenterUFun\nreserved_value: 0\nn_edges: 2\noutcome_space: ${issues}\nevaluator:\n  type: ${evaluator}`;

export const QUANTITIES = {
  'center.yml': byEvaluator(space('Quantity', "['1', '2']"), 'tq_center.TargetEvaluator\n  reserved_value: -0.1'),
  'center.csv': 'quantity,value\n2, 0.5\n3, 1\n',
  'tq_center.py': 'raise SystemExit',
  'edges/a.yml': tableUfun("'1': 0.5, '2': 1", 'reserved_value: 0'),
  'edges/b.yml': tableUfun("'1': 1, '2': 0.5", 'reserved_value: 0'),
};

export const DINNERS = {
  'center.yml': byEvaluator(space('Day', '[Fri, Sat]'), 'dinners_center.DinnersEvaluator'),
  'center.csv': 'Sat,Fri,value,Remarks\n1,0,0.7,best\n1,1,0.3,\n',
  'edges/a.yml': tableUfun('Fri: 0, Sat: 1'),
  'edges/b.yml': tableUfun('Fri: 1, Sat: 0'),
};

import { plainSpelling } from '../names.ts';

/** What spreadsheets and people call a row that summarizes others, in the larger languages. */
const WORDS = {
  /** No alternative is called this. */
  certain: `grand totals?|sub-? ?totals?|overall total|total general|total geral|sous-total|totale (complessivo|generale)
    |subtotale|gesamtergebnis|gesamtsumme|zwischensumme|teilergebnis|eindtotaal|subtotaal|totalsumma|delsumma
    |suma koncowa|genel toplam|ara toplam|общии итог|промежуточныи итог|подытог|总计|總計|総計|合计|合計|小计|小計|총합계|합계|소계`,
  sum: `totals?|totale|totales|totaux|totaal|totalt|sum|sums|summe|summa|suma|somme|somma|soma|som|gesamt[a-z]*|insgesamt
    |tot|totalen|totali|totais|summen|summary
    |ergebnis|overall|all|i alt|yhteensa|razem|ogołem|łacznie|celkem|soucet|spolu|osszesen|ukupno|toplam|jumlah|tong cong
    |итого?|всего|сумма|разом|всього|усього|συνολο|المجموع|الاجمالي|סה"כ|סך הכל|कुल|รวม|总和|總和|汇总|計|集計|총계|σ|∑`,
  mean: `averages?|avg|mean|mittelwert|mittel|durchschnitt|moyenne|media|promedio|gemiddelde?|medel|medelvarde|gennemsnit
    |gjennomsnitt|keskiarvo|srednia|prumer|atlag|ortalama|rata-rata|среднее|середнє|μεσος ορος|المتوسط|ממוצע|平均[值値]?|평균|ø|⌀`,
  other: `median[ae]?|count|anzahl|std\\.? ?dev|st\\.? ?dev|standard deviation|variance|minimum|maximum|minimo|maximo`,
  /** These are also people's names. */
  short: 'min|max',
};

export interface SummaryWord {
  readonly kind: keyof typeof WORDS;
  /** False where other words go with it, as in "North total" or "Total Energies". */
  readonly isAlone: boolean;
}

const PATTERNS = Object.entries(WORDS).map(([kind, list]) => {
  const words = plain(list.replace(/\n */g, ''));
  const [alone, among] = [`^(?:${words})$`, `^(?:${words})[ :]|[ :](?:${words})$`].map((it) => new RegExp(it));
  return { kind: kind as SummaryWord['kind'], alone: alone!, among: among! };
});

export function summaryWord(cell: string): SummaryWord | undefined {
  if (cell.length > 100 || /^[\d.,-]*$/.test(cell)) return undefined;
  const text = plain(plainSpelling(cell)).replace(/ ?[([].*[)\]]|^[\s*=-]+|[\s*=:.-]+$/g, '');
  const alone = PATTERNS.find((pattern) => pattern.alone.test(text));
  const kind = (alone ?? PATTERNS.find(({ among }) => among.test(text)))?.kind;
  return kind && { kind, isAlone: alone !== undefined };
}

function plain(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
}

const RULE_NAMES = {
  breach_penalty_society: 'societyFine',
  breach_penalty_society_min: 'minSocietyFine',
  breach_penalty_victim: 'victimFine',
  transportation_delay: 'transportDelay',
  transfer_delay: 'transferDelay',
  financial_reports_period: 'reportPeriod',
  minimum_balance: 'creditLimit',
  interest_rate: 'interestRate',
  interest_max: 'maxInterest',
  installment_interest: 'installmentInterest',
  interest_time_increment: 'interestPerDay',
  balance_at_max_interest: 'debtAtMaxInterest',
  loan_installments: 'nInstallments',
  premium: 'premium',
  premium_time_increment: 'premiumPerDay',
  premium_breach_increment: 'premiumPerBreach',
  compensation_fraction: 'compensationFraction',
  ignore_negotiated_penalties: 'ignorePenalties',
  default_price_for_products_without_one: 'defaultPrice',
  money_resolution: 'moneyResolution',
};

/** The reference's options as rules. One that is unknown keeps its name, and is then refused. */
export function rulesFrom({ no_bank = false, no_insurance = false, ...options }) {
  const renamed = Object.entries(options).map(([name, value]) => [RULE_NAMES[name] ?? name, value]);
  return { hasBank: !no_bank, hasInsurer: !no_insurance, ...Object.fromEntries(renamed) };
}

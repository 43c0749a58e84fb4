counteroffer: 2
name: curves
issues:
  - { name: amount, kind: continuous, min: 1, max: 5 }
profiles:
  - name: polynomial
    values:
      amount: { kind: polynomial, coefficients: [1, 0.5], bias: 1 }
  - name: power
    values:
      amount: { kind: power, exponent: 0.5 }
  - name: exponential
    values:
      amount: { kind: exponential, base: 2, rate: -0.5, bias: 1 }
  - name: logarithmic
    values:
      amount: { kind: logarithmic, base: 2, rate: 2, scale: 3, bias: 1 }
  - name: sine
    values:
      amount: { kind: sine, rate: 0.5, phase: -2, scale: 3, bias: 1 }
  - name: gaussian
    values:
      amount: { kind: gaussian, mean: 2, deviation: 2, scale: 3, bias: 1 }

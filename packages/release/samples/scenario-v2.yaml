counteroffer: 2
name: steps-and-constraints
issues:
  - { name: price, kind: continuous, min: 9.5, max: 12, step: 0.01 }
  - { name: quantity, kind: integer, min: 100, max: 500, step: 50 }
  - { name: delivery, values: [express, standard] }
profiles:
  - name: buyer
    reservedValue: 0.1
    constraints:
      - { product: [price, quantity], max: 4000 }
      - { sum: { price: 100, quantity: -1 }, min: 600 }
    ignore: [delivery]
    weights: { price: 0.5, quantity: 0.5 }
    values:
      price: { kind: affine, slope: -0.4, bias: 4.8 }
      quantity: { kind: affine, slope: 0.002 }
  - name: seller
    constraints:
      - when: { delivery: { oneOf: [express] } }
        bounds: { quantity: { max: 200 } }
    values:
      price: { kind: affine, slope: 0.4, bias: -3.8 }
      quantity: { kind: affine, slope: 0.001 }
      delivery: { express: 0.25, standard: 0 }

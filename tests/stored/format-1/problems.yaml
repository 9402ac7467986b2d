format: 1
student: Фамилия И. О.
problems:
  - kind: life-test
    n0: 1000
    dt: 100
    failures: 50; 40; 32; 25; 20; 16
  - kind: failure-times
    times: >
      37; 53; 86; 65; 2; 15; 18; 69; 77; 5; 6; 25; 21; 3; 119;
      107; 98; 56; 35; 28; 20; 13; 9; 3; 7; 8; 9; 8; 17; 16
    bin: 20
    t: 50
    confidence: 0,9
    fit: exponential, weibull
  - kind: growth
    q0: 0,4
    b: 0,05
    tests: 30
    target: 0,99
  - kind: delays
    t: 4
    flows:
      - {name: север, trains: 20, delayed: 3}
      - {name: юг, trains: 12, delayed: 1}
  - kind: lifetime
    law: weibull
    shape: 1,5
    scale: 2000
    t: 500
    gamma: 90%
  - kind: repairable
    rate: 0,001
    repair_time: 10
    t: 20
  - kind: series
    t: 100
    units:
      - {name: датчик, rate: 2e-5, count: 12}
      - {name: усилитель, mttf: 5000}
      - {name: насос, failures: 3, hours: 9000}
      - {name: клапан, p: 0,995}
  - kind: blocks
    scheme: A - (B | B) - 2/3(C)
    units:
      A: {rate: 5e-5}
      B: {mttf: 2500}
      C: {law: weibull, shape: 2, scale: 3000}
    t: 500
  - kind: markov
    transitions:
      - [0, 1, 2*lambda]
      - [1, 2, lambda]
      - [1, 0, mu]
      - [2, 1, mu]
    parameters:
      lambda: 0,01
      mu: 0,5
    up: [0, 1]
  - kind: markov-chain
    matrix:
      - 0,7  0,2  0,1
      - 0,3  0,5  0,2
      - 0,2  0,4  0,4
    initial: 0
    steps: 3
  - kind: rotation
    devices: 3
    rate: 0.01
    repair_rate: 0.02
    t: 500
  - kind: dual-programming
    delta1: 0,08
    delta2: 0,15
    q1: 0,0005
    q2: 0,0002
  - kind: queue
    arrival_rate: 2
    service_time: 1
    servers: 3
    waiting: 4
  - kind: probability
    hypotheses:
      - [0.9, 0.2]
      - [0.1, 0.7]
  - kind: optimize
    minimize: sin(x) + sqrt(x)
    method: dichotomy
    interval: [3, 6]
    tolerance: 0.01
  - kind: random-numbers
    method: congruential
    a: 21
    c: 7
    m: 100
    seed: 13
    count: 20
  - kind: sample-size
    sd: 4
    error: 1
    confidence: 0.95
    method: normal
  - kind: time-series
    values: [12, 15, 14, 18, 21, 20, 25, 27]
    trend: line
    window: 3
    forecast: [8, 9]
  - kind: random-process
    realisations:
      - [1, 2, 4]
      - [3, 5, 5]
      - [2, 2, 1]
      - [6, 7, 2]
  - kind: blocks
    scheme: 1 - bridge(2, 2, 2, 2, 3) - (4 | 4) - 2/4(5)
    units:
      1: {rate: 1e-6}
      2: {rate: 5e-6}
      3: {rate: 1e-5}
      4: {rate: 2e-6}
      5: {rate: 1e-5}
    gamma: 50%
    improve: {factor: 1.5}
  - kind: blocks
    scheme: cold(pump, pump) - warm(feed, feed) - cold 4/6(valve)
    units:
      pump: {law: weibull, shape: 2, scale: 3000}
      feed: {rate: 4e-4, idle_rate: 1e-4}
      valve: {mttf: 8000}
    t: 1000
  - kind: blocks
    scheme: 2/3(power - A, power - B, C)
    shared: [power]
    units: {power: 0.98, A: 0.9, B: 0.9, C: 0.85}
  - kind: blocks
    source: s
    sink: t
    edges:
      - [s, u, A]
      - [s, v, B]
      - [u, t, C]
      - [v, t, D]
      - [u, v, E]
    units: {A: 0.97, B: 0.8, C: 0.95, D: 0.9, E: 0.8}
    method: delta-star
    list_paths: true
  - kind: blocks
    title: Насосная станция с одной ремонтной бригадой
    scheme: Щ - 2/3(Н)
    units:
      Щ: {rate: 1e-4, repair_time: 4}
      Н: {rate: 2e-3, repair_time: 20}
    crews: 1
    halt_when_down: true
    t: 720
  - kind: queue
    title: Сколько ячеек нужно складу, чтобы принимать 95 % грузов
    arrival_rate: 0.9/сут
    service_time: 10 сут
    servers: 9..14
    waiting: 0
    at_most: {loss: 5%}

# A machine is inspected once a month. The last state absorbs, so its mean life in months is found too.
kind: markov-chain
title: Износ станка по ежемесячным осмотрам
states: [исправен, изношен, ремонт, списан]
matrix:
  - [0.8, 0.15, 0.05, 0]
  - [0, 0.6, 0.3, 0.1]
  - [0.7, 0, 0.1, 0.2]
  - [0, 0, 0, 1]
initial: исправен
steps: 6
simulate: {runs: 10000, seed: 1}

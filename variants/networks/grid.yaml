# A 4×4 grid from corner to corner. It is too long to work by hand, so the method is named and its result checked.
kind: blocks
source: a1
sink: d4
units: {link: 0.9}
edges: [
  [a1, a2, link], [a2, a3, link], [a3, a4, link],
  [a1, b1, link], [a2, b2, link], [a3, b3, link], [a4, b4, link],
  [b1, b2, link], [b2, b3, link], [b3, b4, link],
  [b1, c1, link], [b2, c2, link], [b3, c3, link], [b4, c4, link],
  [c1, c2, link], [c2, c3, link], [c3, c4, link],
  [c1, d1, link], [c2, d2, link], [c3, d3, link], [c4, d4, link],
  [d1, d2, link], [d2, d3, link], [d3, d4, link],
]

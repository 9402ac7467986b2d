// The page and the blocks of a PDF report: A4, 14-point serif at one and a half lines, margins of 30/15/20/20 mm.

#let indent = 1.25cm

#let report(title: "", lang: "ru", body) = {
  set document(title: title, date: none)
  set page(paper: "a4", margin: (left: 30mm, right: 15mm, top: 20mm, bottom: 20mm), numbering: "1")
  set text(font: ("STIXGeneral", "Libertinus Serif", "DejaVu Sans"), size: 14pt, lang: lang)
  // Word sets 14-point Times at one and a half lines on a pitch of 24.15 points.
  set text(top-edge: 0.75em, bottom-edge: -0.25em)
  set par(justify: true, leading: 10.15pt, spacing: 10.15pt, first-line-indent: (amount: indent, all: true))
  set sub(typographic: false, size: 0.72em, baseline: 0.25em)
  set super(typographic: false, size: 0.72em, baseline: -0.5em)
  show sub: set text(hyphenate: false)
  show heading: set text(size: 14pt, hyphenate: false)
  show heading: set par(justify: false)
  show heading: set block(above: 18pt, below: 12pt)
  show heading.where(level: 1): set align(center)
  show heading.where(level: 2): pad.with(left: indent)
  show heading.where(level: 3): it => pad(left: indent, emph(it))
  show math.equation: set text(font: ((name: "STIXGeneral", covers: regex("[А-яЁё]")), "New Computer Modern Math"))
  show raw: set text(size: 11.5pt)
  body
}

#let front(head, title, subtitles, people, foot) = page(numbering: none, {
  set par(justify: false, first-line-indent: 0pt)
  set text(hyphenate: false)
  align(center, head)
  v(3fr)
  align(center, text(size: 18pt, weight: "bold", title))
  for line in subtitles { align(center, line) }
  v(2fr)
  pad(left: 8.5cm, for line in people { par(line) })
  v(3fr)
  align(center, foot)
})

#let contents(title) = {
  set par(justify: false, first-line-indent: 0pt)
  outline(title: title, depth: 1)
}

#let task(title) = {
  pagebreak(weak: true)
  heading(level: 1, title)
}

#let body(content) = par(content)
#let lead(content) = block(sticky: true, width: 100%, par(content))
#let remark(content) = par(text(size: 12pt, content))
#let item(content) = par([–#h(0.3em)] + content)
#let answer(content) = par(justify: false, [–#h(0.3em)] + content)
#let assumption(content) = block(stroke: 0.75pt, inset: 6pt, width: 100%, breakable: false, par(content))

#let display(..lines) = block(width: 100%, above: 12pt, below: 12pt, breakable: lines.pos().len() > 4, {
  for line in lines.pos() { block(width: 100%, above: 9pt, below: 9pt, math.equation(block: true, line.body)) }
})

#let system(..lines) = block(width: 100%, above: 12pt, below: 12pt, math.equation(block: true, {
  math.cases(gap: 0.6em, ..lines.pos().map(line => math.display(line.body)))
}))

#let figure-of(svg, width, caption) = block(breakable: false, width: 100%, above: 14pt, below: 16pt, {
  set align(center)
  set par(justify: false, first-line-indent: 0pt, leading: 4pt)
  image(bytes(svg), format: "svg", width: width)
  par(caption)
})

#let table-of(caption, widths, aligns, header, cells, whole: false) = block(above: 14pt, below: 16pt, breakable: not whole, {
  set par(justify: false, first-line-indent: 0pt, leading: 3pt)
  block(sticky: true, below: 6pt, caption)
  set text(size: 12pt)
  table(
    columns: widths,
    align: (x, y) => horizon + if y == 0 { center } else { aligns.at(x) },
    inset: (x: 4pt, top: 5pt, bottom: 3.5pt),
    stroke: 0.5pt,
    table.header(..header),
    ..cells,
  )
})

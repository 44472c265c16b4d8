// What every document shares. The strings of job.json are shown as text; only its maths is evaluated.
#let job = json("job.json")
#let say = job.say
#let soft = luma(85)
#let rule = 0.4pt + luma(150)
#let margin-width = 21mm

#let styled(body) = {
  set document(title: job.title)
  set text(
    font: ("IBM Plex Sans Arabic", "STIX Two Math", "Libertinus Serif"),
    size: 9.5pt,
    lang: job.lang,
    dir: if job.rtl { rtl } else { ltr },
    top-edge: 0.8em,
    bottom-edge: -0.25em,
  )
  set par(leading: 0.35em, spacing: 0.6em)
  set table(stroke: (x, y) => (bottom: rule), inset: (x: 4pt, y: 2.2pt))
  show math.equation: set text(font: "STIX Two Math", size: 1.08em, dir: ltr, lang: "en")
  show math.frac: math.display
  show heading.where(level: 1): set text(size: 15pt)
  show heading.where(level: 2): set text(size: 11pt)
  show heading: set block(above: 12pt, below: 6pt, sticky: true)
  set page(paper: job.paper)
  body
}

#let maths(source) = if source != "" { eval(source, mode: "math") }
#let words(runs) = runs.map(run => if type(run) == str { run } else { box(maths(run.first())) }).join()
#let latin(body) = box(text(dir: ltr, body))
#let small(body) = text(size: 7.5pt, fill: soft, body)

// Failure is white on black, what is left out is dashed and what is only computed is dotted, so that all survive a photocopier.
#let marked(state, body, ..options) = {
  let bad = state in ("fail", "error")
  let dash = if state in ("unchecked", "incomplete") { "dashed" } else if state == "computed" { "dotted" }
  box(
    fill: if bad { black },
    stroke: (thickness: if dash != none { 1.1pt } else { 0.6pt }, dash: dash),
    inset: (x: 5pt, y: 2.5pt),
    ..options,
    text(weight: if state in ("ok", "pass") { "regular" } else { "bold" }, fill: if bad { white } else { black }, body),
  )
}

#let line-of-maths(parts, aside: "") = {
  set text(dir: ltr, top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 6pt)
  set align(left)
  // Each side of an equals sign stays whole if a line can hold it.
  let pieces = parts.enumerate().map(((index, part)) => maths(if index == 0 { part } else { "= " + part }))
  pieces.map(box).join(" ")
  if aside != "" [ #h(4pt) (#aside)]
}

#let with-margin(clause, body, ..options) = block(
  breakable: false,
  spacing: 3pt,
  width: 100%,
  inset: (x: 4pt, y: 3pt),
  ..options,
  grid(columns: (1fr, margin-width), column-gutter: 3mm, body, align(end, small(clause))),
)

#let entry(it) = if it.kind == "step" {
  with-margin(it.clause, {
    text(size: 8.5pt, fill: soft, words(it.title))
    block(above: 5pt, width: 100%, line-of-maths(it.lines, aside: it.bars))
  })
} else if it.kind == "decision" {
  with-margin(it.clause, fill: luma(242))[#latin(maths(it.comparison)) #h(5pt) #words(it.outcome)]
} else if it.kind == "check" {
  let weight = if it.state == "fail" { 2pt } else if it.state == "ok" { 0.4pt } else { 1pt }
  with-margin(it.clause, stroke: (thickness: weight, dash: if it.state == "unchecked" { "dashed" }), inset: 5pt, {
    [#marked(it.state, it.outcome) #h(3pt) #strong(words(it.title))]
    if it.comparison != "" { block(above: 5pt)[#latin(maths(it.comparison)) #h(8pt) #words(it.aside)] }
    if it.reason != () { block(above: 4pt, words(it.reason)) }
  })
} else if it.kind == "table" {
  with-margin(it.clause, sticky: true, text(size: 8.5pt, fill: soft, words(it.title)))
  set text(size: 8.5pt)
  for part in it.parts {
    block(breakable: part.rows.len() > 14, above: 2pt, below: 8pt, table(
      columns: part.headings.len(),
      align: part.numeric.map(numeric => if numeric { right } else { start }),
      table.header(..part.headings.map(((name, unit)) => [#strong(words(name)) \ #small(latin(unit))])),
      ..part.rows.map(row => row.map(words)).flatten(),
    ))
  }
} else {
  with-margin("", words(it.text))
}

#let picture(it) = block(breakable: false, width: 100%, layout(room => align(center, {
  image(it.file, width: calc.min(it.width * 0.8pt, room.width), alt: it.caption)
  block(above: 3pt, small(it.caption))
})))

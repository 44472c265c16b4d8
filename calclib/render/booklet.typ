// Sets job.json as a calculation or a booklet.
#import "common.typ": *
#show: styled
#pdf.attach(job.attachment, relationship: "source", mime-type: "application/toml")

// A user's text takes the direction of its first letter. A long word may break.
#let typed(body) = {
  let first = body.match(regex("\p{L}"))
  let arabic = first != none and first.text.contains(regex("\p{Arabic}"))
  // Boxes, since a zero-width space would turn up in text copied from the PDF.
  show regex("[^\s\p{Arabic}-]{16,}"): word => latin(word.text.clusters().chunks(4).map(array.join).map(box).join())
  box(text(dir: if arabic { rtl } else { ltr }, body))
}

#let verdict(it, lines, ..options) = marked(it.state, width: 100%, ..options, {
  words(it.verdict)
  for line in lines [\ #text(size: 0.9em, weight: "regular", words(line))]
})

#let title-block(member, edition) = {
  let field(name, value) = [#small(say.at(name)) #h(3pt) #text(size: 8.5pt, value)]
  let total = context counter(page).final().first()
  grid(
    columns: (1.5fr, 1.1fr, 1.2fr, 1fr),
    stroke: 0.5pt,
    inset: (x: 4pt, y: 2.5pt),
    grid.cell(colspan: 2, field("title", typed(job.block.title))),
    field("number", typed(job.block.number)),
    field("page", [#context counter(page).display() #say.of #total]),
    field("member", strong(typed(member))),
    field("code", edition),
    field("date", typed(job.block.date)),
    field("revision", typed(job.block.revision)),
    grid.cell(colspan: 2, field("engineer", typed(job.block.engineer))),
    grid.cell(colspan: 2, field("checker", typed(job.block.checker))),
  )
}

// The top margin follows the title block, which grows with its text.
#let sheets(member, edition, body) = context {
  let block = title-block(member, edition)
  let height = measure(block, width: page.width - 36mm).height
  page(
    margin: (x: 18mm, top: height + 17mm, bottom: 18mm),
    header: block,
    header-ascent: 5mm,
    footer: small[#latin(job.program) #h(1fr) #say.review],
    body,
  )
}

#let part(title) = heading(level: 2, outlined: false, bookmarked: true, title)

#let calculation(it) = {
  if it.pictures != () { picture(it.pictures.first()) }

  part(say.inputs)
  {
    set text(size: 8.5pt)
    let row((meaning, symbol, value, mark)) = (words(meaning), maths(symbol), [#words(value) #if mark != "" { strong(small[(#mark)]) }])
    let half = calc.ceil(it.inputs.len() / 2)
    let halves = (it.inputs.slice(0, half), it.inputs.slice(half))
    let listed(rows) = table(columns: (1.15fr, auto, 1fr), ..rows.map(row).flatten())
    grid(columns: (1fr, 1fr), column-gutter: 6mm, ..halves.map(listed))
  }
  it.tables.map(entry).join()

  part(say.checks)
  block(sticky: true, verdict(it, it.under, inset: 5pt))
  {
    set text(size: 8.5pt)
    let row(check) = (words(check.title), small(check.clause), latin(check.ratio), marked(check.state, check.outcome))
    let rows = table(columns: (1fr, auto, auto, auto), align: horizon, ..it.checks.map(row).flatten())
    block(breakable: it.checks.len() > 14, rows)
  }
  for remark in it.remarks { block(above: 6pt, words(remark)) }
  if it.results != () {
    part(say.results)
    it.results.map(((symbol, value)) => latin[#maths(symbol) = #value]).join(h(14pt, weak: true) + " ")
  }

  for (index, section) in it.sections.enumerate(start: 1) {
    part[#index. #words(section.title)]
    // An opening note stays with what it introduces.
    let (first, ..rest) = section.entries
    if first.kind == "note" and rest != () { block(sticky: true, spacing: 3pt, entry(first)) } else { entry(first) }
    rest.map(entry).join()
  }
  if it.pictures.len() > 1 {
    part(say.figures)
    it.pictures.slice(1).map(picture).join()
  }
}

#let name(it) = if it.id == "" { it.subject } else [#typed(it.id) · #it.subject]

#let editions = job.editions.map(box).join(" · ")

#if job.booklet {
  sheets("", editions, {
    v(1fr)
    text(size: 13pt, fill: soft, say.cover)
    block(above: 8pt, below: 16pt, text(size: 24pt, weight: "bold", typed(job.details.title)))
    let signed(key) = (say.at(key), typed(job.details.at(key)), small(say.signature))
    let stated(key, value) = (say.at(key), table.cell(colspan: 2, value))
    table(
      columns: (auto, 1fr, 1fr),
      inset: (x: 4pt, y: 9pt),
      ..("number", "date", "revision").map(key => stated(key, typed(job.details.at(key)))).flatten(),
      ..stated("code", editions),
      ..stated("program", latin(job.program)),
      ..signed("engineer"),
      ..signed("checker"),
    )
    block(above: 14pt, job.tally)
    v(2fr)
    small(say.attached)
    pagebreak()

    outline(title: say.contents, depth: 1)
    pagebreak()

    heading(say.summary)
    set text(size: 8.5pt)
    set table.cell(breakable: false)
    let row((index, it)) = (
      link(label("member-" + str(index)), typed(it.id)),
      ..it.summary.map(words),
      verdict(it, it.caveats),
    )
    table(
      columns: (0.75fr, 0.9fr, auto, 11mm, 1.4fr, 2.4fr),
      align: horizon,
      table.header(..job.headings.map(strong)),
      ..job.members.enumerate().map(row).flatten(),
    )
    job.footnote
  })
}

#for (index, it) in job.members.enumerate() {
  sheets(it.id, it.edition, {
    [#heading(name(it)) #label("member-" + str(index))]
    if it.state == "error" {
      verdict(it, (), inset: 5pt)
      list(..it.problems.map(words))
    } else {
      calculation(it)
    }
  })
}

package page

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
)

// Answer writes the findings on an answer, then the answer beside the reference, with its pictures and automaton.
func Answer(w *web.Writer, lang phrase.Language, q *result.Question, files []document.File) {
	newScript(w, lang, []result.Question{*q}, files).answer(0)
}

func (s *script) answer(index int) {
	s.Raw(`<div class="lr">`)
	s.findings(index)
	if d := s.questions[index].Detail; d != nil {
		s.comparison(d)
	}
	s.Raw("</div>")
}

func (s *script) comparison(d *result.Detail) {
	read := d.Written.HasWriting()
	same := read && len(d.Pictures) == 0 && d.Written.Equal(d.Expected)
	s.Wrap("\n<div class=\"sides", boxWidth(d), `">`)
	if len(d.Pictures) > 0 || !read && strings.TrimSpace(d.Text) != "" {
		s.side(phrase.ReportHandedIn)
		for _, picture := range d.Pictures {
			s.picture(picture)
		}
		if !read && strings.TrimSpace(d.Text) != "" {
			s.Wrap("<pre>\n", label.Clip(d.Text, maxListing), "</pre>")
		}
		s.Raw("</div>")
	}
	switch {
	case same:
		s.panel(phrase.ReportSameAsExpected, d.Layout, d.Written)
	case read:
		s.panel(phrase.ReportWritten, d.Layout, d.Written)
		fallthrough
	default:
		s.panel(phrase.ReportExpected, d.Layout, d.Expected)
	}
	s.Raw("</div>")
	if read {
		s.key(d.Written)
		s.automaton(d)
	}
}

// boxWidth gives the class that makes the boxes of both sides wide enough for
// the longest line of either, so that a state is in the same place on each.
func boxWidth(d *result.Detail) string {
	if d.Layout != result.Boxes {
		return ""
	}
	longest := 0
	for _, panel := range []result.Panel{d.Written, d.Expected} {
		for _, row := range panel.Rows {
			for span := range row.Spans() {
				width := utf8.RuneCountInString(span.Text)
				if span.Sign != result.Agrees {
					width += 2
				}
				longest = max(longest, width)
			}
		}
	}
	switch {
	case longest > 27:
		return " w3"
	case longest > 17:
		return " w2"
	}
	return ""
}

func (s *script) side(title phrase.Phrase) {
	s.Wrap(`<div class="side"><h4>`, title.In(s.lang), "</h4>")
}

func (s *script) panel(title phrase.Phrase, layout result.Layout, panel result.Panel) {
	if len(panel.Rows) == 0 {
		return
	}
	s.side(title)
	switch layout {
	case result.Lines, result.Sets:
		s.lines(panel, layout == result.Sets)
	case result.Boxes:
		s.boxes(panel)
	case result.Grid:
		s.grid(panel)
	}
	s.trees(panel)
	s.Raw("</div>")
}

func (s *script) lines(panel result.Panel, sets bool) {
	s.Raw(`<div class="lines">`)
	for _, row := range panel.Rows {
		s.Raw("\n<p>")
		s.span(row.Name)
		spans := slices.Concat(row.Cells...)
		if !sets {
			s.Raw(" ")
			s.spans(spans, " ")
			continue
		}
		if row.Name.Text != "" {
			s.Raw(" = ")
		}
		s.Raw("{ ")
		s.spans(spans, ", ")
		s.Raw(" }")
	}
	s.Raw("</div>")
}

func (s *script) boxes(panel result.Panel) {
	s.Raw(`<div class="boxes">`)
	for _, row := range panel.Rows {
		s.Raw("\n<div>")
		if row.Name.Text != "" {
			s.Raw("<h5>")
			s.span(row.Name)
			s.Raw("</h5>")
		}
		for _, cell := range row.Cells {
			if len(cell) > 0 {
				s.Raw("<p>")
				s.spans(cell, "\n")
			}
		}
		s.Raw("</div>")
	}
	s.Raw("</div>")
}

func (s *script) grid(panel result.Panel) {
	s.Raw(`<div class="scroll"><table><thead><tr>`)
	for _, title := range panel.Header {
		s.Raw("<th>").Text(title)
	}
	s.Raw("<tbody>")
	for _, row := range panel.Rows {
		s.Raw("\n<tr><th>")
		s.span(row.Name)
		for _, cell := range row.Cells {
			s.Raw("<td>")
			s.spans(cell, " ")
		}
	}
	s.Raw("</table></div>")
}

func (s *script) spans(spans []result.Span, separator string) {
	for i, span := range spans {
		if i > 0 {
			s.Text(separator)
		}
		s.span(span)
	}
}

// span marks a difference by a sign as well as by colour, for grey printers and colour-blind readers.
func (s *script) span(span result.Span) {
	switch {
	case span.Sign == result.Stray && span.Carried:
		s.Wrap(`<del class="c"><b>`+label.StraySign+"</b>", span.Text, "</del>")
	case span.Sign == result.Stray:
		s.Wrap("<del><b>"+label.StraySign+"</b>", span.Text, "</del>")
	case span.Sign == result.Omitted && span.Carried:
		s.Wrap(`<ins class="c"><b>`+label.OmittedSign+"</b>", span.Text, "</ins>")
	case span.Sign == result.Omitted:
		s.Wrap("<ins><b>"+label.OmittedSign+"</b>", span.Text, "</ins>")
	default:
		s.Text(span.Text)
	}
}

// key explains the signs that the panel uses.
func (s *script) key(panel result.Panel) {
	var stray, omitted, carried bool
	for _, row := range panel.Rows {
		for span := range row.Spans() {
			stray, omitted = stray || span.Sign == result.Stray, omitted || span.Sign == result.Omitted
			carried = carried || span.Carried && span.Sign != result.Agrees
		}
	}
	if !stray && !omitted {
		return
	}
	s.Raw(`<p class="key">`)
	if stray {
		s.Wrap("<del><b>"+label.StraySign+"</b>", phrase.ReportKeyStray.In(s.lang), "</del> ")
	}
	if omitted {
		s.Wrap("<ins><b>"+label.OmittedSign+"</b>", phrase.ReportKeyOmitted.In(s.lang), "</ins> ")
	}
	if carried {
		s.Wrap(`<span class="c">`, phrase.ReportKeyCarried.In(s.lang), "</span>")
	}
	s.Raw("</p>")
}

package workbook

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/similarity"
)

// maxSigns is how much of a pair's evidence is spelt out.
const maxSigns = 10

func (b *book) similarity(s *sheet) {
	columns := []column{
		s.idColumn(phrase.ReportStudent), s.idColumn(phrase.BookOtherStudent), s.numberColumn(phrase.BookSigns),
		s.textColumn(phrase.BookEvidence, 100), s.textColumn(phrase.BookReport, 0), titled(phrase.BookOtherReport.In(b.lang), 0, b.styles.header),
	}
	s.setWidths(columns)
	s.text(b.styles.notice, phrase.BookSimilarityNotice.In(b.lang))
	s.endRow(excelize.RowOpts{Height: 40})
	s.check(s.stream.MergeCell("A1", cellName(len(columns), 1)))
	s.header(columns)
	pairs := b.Pairs()
	for _, pair := range pairs {
		s.text(b.styles.text, pair.A.ID)
		s.text(b.styles.text, pair.B.ID)
		s.number(b.styles.number, float64(len(pair.Signs)))
		s.text(b.styles.wrapped, b.evidence(pair.Signs))
		s.link(pair.A)
		s.link(pair.B)
		s.endRow()
	}
	switch len(pairs) {
	case 0:
		s.line(b.styles.quiet, phrase.BookNoPairs.In(b.lang))
	case similarity.MaxPairs:
		s.line(b.styles.quiet, phrase.BookPairsCut.In(b.lang, strconv.Itoa(similarity.MaxPairs)))
	}
}

func (b *book) evidence(signs []similarity.Sign) string {
	var lines []string
	for _, sign := range signs[:min(len(signs), maxSigns)] {
		text := phrase.BookSharedMistake
		if sign.IsNumbering {
			text = phrase.BookSharedNumbering
		}
		lines = append(lines, text.In(b.lang, sign.Question, label.Clip(sign.Text, 200), strconv.Itoa(sign.Students)))
	}
	if more := len(signs) - maxSigns; more > 0 {
		lines = append(lines, phrase.BookMoreSigns.In(b.lang, strconv.Itoa(more)))
	}
	return strings.Join(lines, "\n")
}

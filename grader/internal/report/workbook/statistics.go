package workbook

import (
	"math"
	"strconv"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
)

// chartRows is the room at the top of the sheet for the chart, beside the headlines.
const chartRows = 16

func (b *book) statistics(s *sheet) {
	s.setWidths([]column{{width: 18}, {width: 14}, {width: 14}, {width: 14}, {width: 14}, {width: 14}, {width: 18}, {width: 40}})
	s.line(b.styles.title, label.Title(b.Exam))
	for _, figure := range b.Figures.Headlines {
		style := b.styles.decimal
		if figure.Count {
			style = b.styles.number
		}
		s.text(b.styles.text, figure.Title.In(b.lang))
		s.number(style, figure.Value)
		s.endRow()
	}
	for s.rows < chartRows {
		s.endRow()
	}
	s.questionFigures()
	s.frequentMistakes()
	s.histogram()
}

func (s *sheet) section(title phrase.Phrase) {
	s.endRow()
	s.line(s.styles.title, title.In(s.lang))
}

func (s *sheet) questionFigures() {
	s.section(phrase.ReportQuestions)
	s.header([]column{
		s.textColumn(phrase.ReportQuestion, 0), s.numberColumn(phrase.ReportMean), s.numberColumn(phrase.BookMax),
		s.numberColumn(phrase.BookShare), s.numberColumn(phrase.BookAnswers), s.numberColumn(phrase.ReportWithReviews),
		s.numberColumn(phrase.ReportDiscrimination),
	})
	for _, q := range s.Figures.Questions {
		mean, share := q.Mean, q.Share()
		if q.Marked == 0 {
			mean, share = math.NaN(), math.NaN()
		}
		s.text(s.styles.text, q.ID)
		s.figure(s.styles.decimal, mean)
		s.number(s.styles.number, q.Max.Float())
		s.figure(s.styles.percent, share)
		s.number(s.styles.number, float64(q.Marked))
		s.number(s.styles.number, float64(q.InReview))
		s.figure(s.styles.decimal, q.Discrimination)
		s.endRow()
	}
	s.line(s.styles.quiet, phrase.ReportQuestionsHelp.In(s.lang))
}

// figure adds a number to four places, past which processors differ, or a dash for NaN.
func (s *sheet) figure(style int, value float64) {
	if math.IsNaN(value) {
		s.text(s.styles.quietNumber, "–")
		return
	}
	s.number(style, math.Round(value*1e4)/1e4)
}

func (s *sheet) frequentMistakes() {
	if len(s.Figures.Mistakes) == 0 {
		return
	}
	// The code and the example run on under the empty cells to their right.
	wide := func(title phrase.Phrase, cells int) {
		s.text(s.styles.header, title.In(s.lang))
		for range cells - 1 {
			s.cells = append(s.cells, excelize.Cell{StyleID: s.styles.header})
		}
	}
	s.section(phrase.ReportFrequent)
	wide(phrase.ReportQuestion, 1)
	s.text(s.styles.numberHeader, phrase.ReportStudents.In(s.lang))
	s.text(s.styles.numberHeader, phrase.BookShare.In(s.lang))
	wide(phrase.ReportCode, 2)
	wide(phrase.ReportExample, 3)
	s.endRow()
	for _, mistake := range s.Figures.Mistakes {
		s.text(s.styles.text, mistake.Question)
		s.number(s.styles.number, float64(mistake.Students))
		s.figure(s.styles.percent, float64(mistake.Students)/float64(s.Figures.Graded))
		s.text(s.styles.text, string(mistake.Code))
		s.skip(1)
		s.text(s.styles.text, label.Clip(mistake.Example, 90))
		s.endRow()
	}
}

func (s *sheet) histogram() {
	s.section(phrase.ReportHistogram)
	s.header([]column{s.numberColumn(phrase.BookGradeFrom), s.numberColumn(phrase.ReportFinalGrades), s.numberColumn(phrase.ReportOpenGrades)})
	head, tallest := s.rows, 0
	for _, bin := range s.Figures.Histogram {
		s.number(s.styles.number, bin.Low.Float())
		s.number(s.styles.number, float64(bin.Final))
		s.number(s.styles.number, float64(bin.Provisional))
		s.endRow()
		tallest = max(tallest, bin.Final+bin.Provisional)
	}
	cells := func(column string) string {
		return "'" + s.name + "'!$" + column + "$" + strconv.Itoa(head+1) + ":$" + column + "$" + strconv.Itoa(s.rows)
	}
	series := func(column, colour string) excelize.ChartSeries {
		name := "'" + s.name + "'!$" + column + "$" + strconv.Itoa(head)
		return excelize.ChartSeries{Name: name, Categories: cells("A"), Values: cells(column), Fill: solid(colour)}
	}
	font := excelize.Font{Color: ink}
	s.check(s.file.AddChart(s.name, "C2", &excelize.Chart{
		Type:       excelize.ColStacked,
		Series:     []excelize.ChartSeries{series("B", finalBar), series("C", openBar)},
		Title:      excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: phrase.ReportHistogram.In(s.lang)}}},
		Format:     excelize.GraphicOptions{OffsetX: 20},
		Dimension:  excelize.ChartDimension{Width: 680, Height: 270},
		Legend:     excelize.ChartLegend{Position: "bottom"},
		XAxis:      excelize.ChartAxis{Font: font},
		YAxis:      excelize.ChartAxis{Font: font, MajorGridLines: true, MajorUnit: float64(tallest/8 + 1)},
		GapWidth:   new(uint(20)),
		VaryColors: new(false),
	}))
}

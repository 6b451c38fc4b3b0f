// Package workbook writes grades.xlsx. Every sheet is streamed, so time and
// memory grow only with the rows.
package workbook

import (
	"cmp"
	"io"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/stats"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/similarity"
)

// A Class is what the workbook shows.
type Class struct {
	Exam     *rubric.Exam
	Students []*result.Student
	Figures  *stats.Class
	Pages    map[string]string        // the path of each student's page, by id
	Pairs    func() []similarity.Pair // only the last sheet waits for them
}

// A book is a workbook being written. It keeps the first error, so that sheets read as plain lists of rows.
type book struct {
	Class
	lang   phrase.Language
	file   *excelize.File
	styles styles
	err    error
}

// Write writes the workbook. The same class gives the same bytes.
func Write(out io.Writer, class Class) error {
	b := &book{Class: class, lang: class.Exam.Language, file: excelize.NewFile()}
	defer b.file.Close()
	b.check(b.file.SetDocProps(&excelize.DocProperties{Title: label.OneLine(label.Title(class.Exam)), Creator: "grade"}))
	b.check(b.file.SetSheetName(b.file.GetSheetName(0), phrase.BookGrades.In(b.lang)))
	b.defineStyles()
	sheets := []struct {
		name  phrase.Phrase
		write func(*sheet)
	}{
		{phrase.BookGrades, b.grades},
		{phrase.BookFindings, b.findings},
		{phrase.BookReview, b.reviews},
		{phrase.BookStatistics, b.statistics},
		{phrase.BookSimilarity, b.similarity},
	}
	for _, s := range sheets {
		b.createSheet(s.name.In(b.lang))
		b.stream(s.name.In(b.lang), s.write)
	}
	if b.err != nil {
		return b.err
	}
	return save(out, b.file)
}

func (b *book) check(err error) { b.err = cmp.Or(b.err, err) }

// createSheet adds a sheet that prints one page wide.
func (b *book) createSheet(name string) {
	_, err := b.file.NewSheet(name)
	b.check(err)
	// A stream cannot correct the stated extent, A1, and some readers stop there.
	b.check(b.file.SetSheetDimension(name, ""))
	const a4 = 9
	b.check(b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(name, &excelize.PageLayoutOptions{
		Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0),
	}))
}

func (b *book) stream(name string, write func(*sheet)) {
	stream, err := b.file.NewStreamWriter(name)
	if err != nil {
		b.check(err)
		return
	}
	write(&sheet{book: b, name: name, stream: stream})
	b.check(stream.Flush())
}

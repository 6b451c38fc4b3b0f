package page

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/stats"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A Class is what the overview shows.
type Class struct {
	Exam     *rubric.Exam
	Students []*result.Student
	Figures  *stats.Class
	Pages    map[string]string // the path of each student's page, by id
	Workbook string            // the path of the grade book
}

type overview struct {
	writer
	Class
	columns []label.Column
	max     rubric.Points
}

// Index writes the class overview.
func Index(w *web.Writer, class Class) {
	exam := class.Exam
	o := overview{writer{w, exam.Language}, class, label.Columns(exam.Language, class.Students), exam.Max()}
	// A browser hashes the script after turning CRLF into LF, and a checkout may have either.
	script := web.Asset(strings.ReplaceAll(string(sortScript), "\r\n", "\n"))
	w.Open(web.Head{Language: language(exam), Title: label.Title(exam), Style: compact(baseCSS + indexCSS), Script: script})
	o.header()
	o.Raw("<main>")
	if class.Figures.Graded > 0 {
		o.Raw(`<div class="charts">`)
		o.histogram()
		o.questionChart()
		o.Raw("</div>")
	}
	o.list()
	o.mistakeChart()
	o.Raw("</main>")
	w.Close()
}

func (o overview) header() {
	o.Wrap("<header><div><h1>", label.Title(o.Exam), "</h1>").Wrap(`<p class="quiet">`, phrase.ReportGradeBook.In(o.lang), ": ")
	o.Wrap(`<a href="`, o.Workbook, `">`).Text(o.Workbook).Raw(`</a></p></div><dl class="figures">`)
	for _, figure := range o.Figures.Headlines {
		value := strconv.Itoa(int(figure.Value))
		if !figure.Count {
			value = label.Number(o.lang, figure.Value, 1)
		}
		o.Wrap("<div><dt>", figure.Title.In(o.lang), "</dt><dd>").Text(value).Raw("</dd></div>")
	}
	o.Raw("</dl></header>")
}

func (o overview) list() {
	o.Wrap("\n<h2>", phrase.ReportStudents.In(o.lang), `</h2><div class="scroll"><table id="class" class="list"><thead><tr>`)
	o.Wrap("<th><button>", phrase.ReportStudent.In(o.lang), "</button>")
	for _, column := range o.columns {
		o.Wrap("<th><button>", column.Title, "</button>")
	}
	for _, q := range o.Figures.Questions {
		o.Wrap(`<th class="n"><button>`, q.ID, "<small> /").Text(label.Points(o.lang, q.Max)).Raw("</small></button>")
	}
	o.Wrap(`<th class="n"><button>`, phrase.ReportTotal.In(o.lang), "<small> /").Text(label.Points(o.lang, o.max)).Raw("</small></button>")
	if o.Exam.Scale.Top > 0 {
		o.Wrap(`<th class="n"><button>`, phrase.ReportGrade.In(o.lang), "</button>")
	}
	o.Wrap("<th><button>", phrase.ReportRemarks.In(o.lang), "</button><tbody>")
	for _, student := range o.Students {
		o.row(student)
	}
	o.Raw(`</table></div><p class="help">`)
	if o.Figures.Provisional > 0 {
		o.Wrap(`<span class="doubt">? `, phrase.ReportKeyReview.In(o.lang), "</span>")
	}
	if slices.ContainsFunc(o.Students, stats.HasDecision) {
		o.Wrap(`<span class="ruled">* `, phrase.ReportKeyRuled.In(o.lang), "</span>")
	}
	o.Raw("</p>")
}

func (o overview) row(student *result.Student) {
	graded := student.HasGrade()
	if graded {
		o.Raw("\n<tr><th>")
	} else {
		o.Raw("\n<tr class=\"absent\"><th>")
	}
	if page := o.Pages[student.ID]; page != "" {
		o.Wrap(`<a href="`, label.Link(page), `">`).Text(student.ID).Raw("</a>")
	} else {
		o.Text(student.ID)
	}
	for _, column := range o.columns {
		o.Raw("<td>").Text(column.Of(student))
	}
	if graded {
		o.marks(student)
	} else {
		for range len(o.Figures.Questions) + 1 {
			o.Raw("<td>")
		}
		if o.Exam.Scale.Top > 0 {
			o.Raw("<td>")
		}
	}
	o.Raw("<td>").Text(label.Remarks(o.lang, student))
}

func (o overview) marks(student *result.Student) {
	for i := range student.Questions {
		switch q := &student.Questions[i]; {
		case q.Status == result.Review:
			o.number("n doubt", q.Points).Raw("? ")
		case q.Decision != nil:
			o.number("n ruled", q.Points).Raw("* ")
		default:
			o.number("n", q.Points)
		}
		o.points(student.Questions[i].Points)
	}
	total := student.Points()
	grade := o.Exam.Scale.Grade(total, o.max)
	class := "n"
	if student.OpenReviews() > 0 {
		class = "n doubt"
	} else if o.Exam.Scale.Pass > 0 && !grade.Passed {
		class = "n failed"
	}
	o.number(class, total).Wrap("<b>", label.Points(o.lang, total), "</b>")
	if o.Exam.Scale.Top > 0 {
		o.number(class, grade.Value).Wrap("<b>", label.Grade(o.lang, grade), "</b>")
	}
}

// number opens a cell that sorts by value.
func (o overview) number(class string, value rubric.Points) *web.Writer {
	return o.Wrap(`<td class="`, class, `" data-v="`).Int(int(value)).Raw(`">`)
}

package export

import (
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

func TestSheetCodes(t *testing.T) {
	id := document.Identity{ID: "s", Matricola: "0042"}
	absent := student(document.Identity{ID: "s", Matricola: "0042", Absent: true}, 0)
	noted := student(absent.Identity, 0)
	noted.Questions[0].Status, noted.Questions[0].Decision = result.Missing, &result.Decision{Comment: "ill", CommentOnly: true}
	outOfTen := func(pass rubric.Points) *rubric.Scale { return &rubric.Scale{Top: 1000, Pass: pass, Step: 50} }
	for _, tt := range []struct {
		name      string
		students  []*result.Student
		scale     *rubric.Scale
		old, want string
		reason    Reason
	}{
		{name: "pass", students: []*result.Student{student(id, 19)}, want: "18"},
		{name: "fail", students: []*result.Student{student(id, 18)}, want: "0"},
		{name: "thirty", students: []*result.Student{student(id, 31.5)}, want: "30"},
		{name: "lode", students: []*result.Student{student(id, 32)}, want: "31"},
		{name: "id as matricola", students: []*result.Student{student(document.Identity{ID: "42"}, 24)}, want: "23"},
		{name: "absent", students: []*result.Student{absent}, want: "ASS"},
		{name: "absent with a comment", students: []*result.Student{noted}, want: "ASS"},
		{name: "absent with a grade", students: []*result.Student{absent}, old: "25", want: "25", reason: Absent},
		{name: "absent or misnamed", students: []*result.Student{absent, student(document.Identity{ID: "compito"}, 20)}, reason: MaybeAbsent},
		{name: "withdrawn", students: []*result.Student{student(id, 24)}, old: "RIT", want: "RIT", reason: Excused},
		{name: "review", students: []*result.Student{inReview(id)}, reason: OpenReview},
		{name: "two submissions", students: []*result.Student{student(id, 20), student(id, 30)}, reason: Ambiguous},
		{name: "not ours", old: "28", want: "28", reason: NotMatched},
		{name: "no scale", students: []*result.Student{student(id, 24)}, scale: &rubric.Scale{}, want: "23"},
		{name: "other scale", students: []*result.Student{student(id, 24)}, scale: outOfTen(600), want: "23"},
		{name: "pass below 18", students: []*result.Student{student(id, 16)}, scale: outOfTen(500), reason: NoCode},
	} {
		c := class(tt.students...)
		if tt.scale != nil {
			c.Exam.Scale = *tt.scale
		}
		const top = "Tipo Esito;Voto in trentesimi\n\n#;Matricola;Cognome;Esito\n1;0042;Cognome;"
		got, o := run(t, func(w io.Writer) (Outcome, error) { return c.Sheet(w, file(top+tt.old+"\n")) })
		check(t, tt.name, got, top+tt.want+"\n")
		check(t, tt.name+": reason", append(o.Blank, Blank{})[0].Reason, tt.reason)
	}
}

func TestSheetKeepsTheWorkbook(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	_, err := book.NewSheet("esse3")
	must(err)
	must(book.SetSheetRow("esse3", "A20", &[]any{"#", "", "Matricola", "Cognome", "Esito"}))
	must(book.SetSheetRow("esse3", "A21", &[]any{1, "", 42, "=1+1"}))
	must(book.SetSheetRow("esse3", "A22", &[]any{2, "", "A7", "Cognome", "24"}))
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	must(err)
	must(book.SetCellStyle("esse3", "E21", "E21", bold))
	data, err := book.WriteToBuffer()
	must(err)

	c := class(student(document.Identity{ID: "s", Matricola: "0042"}, 32))
	out, _ := run(t, func(w io.Writer) (Outcome, error) { return c.Sheet(w, File{"list.xlsx", data.Bytes()}) })
	filled, err := excelize.OpenReader(strings.NewReader(out))
	must(err)
	rows, err := filled.GetRows("esse3")
	must(err)
	check(t, "rows", rows[20:], [][]string{{"1", "", "42", "=1+1", "31"}, {"2", "", "A7", "Cognome", "24"}})
	style, err := filled.GetCellStyle("esse3", "E21")
	must(err)
	check(t, "style", style, bold)
	check(t, "sheets", filled.GetSheetList(), book.GetSheetList())
}

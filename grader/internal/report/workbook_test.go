package report

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

func openBook(t *testing.T, path string) *excelize.File {
	t.Helper()
	book, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { book.Close() })
	return book
}

func rowsOf(t *testing.T, book *excelize.File, sheet string) [][]string {
	t.Helper()
	rows, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestWorkbook(t *testing.T) {
	exam := sampleExam(t, thirtieths)
	book := openBook(t, writeReports(t, t.TempDir(), exam, sampleClass(exam)).Workbook)
	if got := strings.Join(book.GetSheetList(), "|"); got != "Grades|Findings|To review|Statistics|Similarity" {
		t.Errorf("the sheets are %s", got)
	}
	for sheet, wants := range map[string][]string{
		"Grades": {
			"Student|Name|Student number|1a|1b|1c|Total|Grade|Outcome|Report|Remarks|Automatic total|Examiner's decisions",
			"s001|=1+1|0000001|2|5|6|13|30|30L|open",
			"s003||0000003|1.5|0|6|7.5|17|provisional|open|to review: 1b|8|1a: 1.5 (automatic: 2) No working shown.",
			"s004||0000004||||||absent||absent",
			"s005||0000005|1.75|4.5|6|12.25|28|passed|open|not on the roster",
		},
		"Findings":   {"s002|1b|mistake|incomplete-closure|-0.5|I0 lacks F → • id|s002.txt:4|T → • F has the dot before F."},
		"To review":  {"s003|1b|0|5|The answer is a picture|s003.txt:4|open"},
		"Statistics": {"Mean grade|25.75", "1c|6|6|1|4|0|–", "1b|2|0.5|incomplete-closure||I0 lacks F → • id", "17|0|1", "28|2|0"},
		"Similarity": {"s002|s005|2|1a: * is not in FOLLOW(E) (2 students)\n1b: I0 lacks F → • id (2 students)|open|open"},
	} {
		rows := rowsOf(t, book, sheet)
		for _, want := range wants {
			if !slices.ContainsFunc(rows, func(row []string) bool { return strings.Join(row, "|") == want }) {
				t.Errorf("%s lacks the row %q in %q", sheet, want, rows)
			}
		}
	}
	for cell, want := range map[string]string{"B2": "", "G2": "ROUND(SUM(D2:F2),2)", "J2": `HYPERLINK("students/s001.html","open")`, "H5": ""} {
		if got, _ := book.GetCellFormula("Grades", cell); got != want {
			t.Errorf("%s has the formula %q, want %q", cell, got, want)
		}
	}
	id, _ := book.GetCellStyle("Grades", "E4")
	if style, err := book.GetStyle(id); err != nil || !slices.Equal(style.Fill.Color, []string{"FFF0B3"}) {
		t.Errorf("a review is not highlighted: %+v, %v", style, err)
	}
}

// TestWorkbookParts looks for what excelize drops without a word when it is added at the wrong moment.
func TestWorkbookParts(t *testing.T) {
	exam := sampleExam(t, thirtieths)
	parts, err := zip.OpenReader(writeReports(t, t.TempDir(), exam, sampleClass(exam)).Workbook)
	if err != nil {
		t.Fatal(err)
	}
	defer parts.Close()
	for name, pattern := range map[string]string{
		"xl/worksheets/sheet1.xml": `(?s)state="frozen".*<col min="1" .*<col min="2" .*<autoFilter ref="\$A\$1:\$M\$6"`,
		"xl/worksheets/sheet4.xml": `<drawing `,
		"xl/charts/chart1.xml":     `Statistics.*\$B\$`,
	} {
		if data, _ := fs.ReadFile(parts, name); !regexp.MustCompile(pattern).Match(data) {
			t.Errorf("%s does not match %s", name, pattern)
		}
	}
}

// everyTotal has a student for each hundredth of a point, so that every boundary between grades is met.
func everyTotal(exam *rubric.Exam) []*result.Student {
	rng := rand.New(rand.NewPCG(1, 1))
	var class []*result.Student
	for total := range exam.Max() + 1 {
		student := absentStudent(exam, "s"+strconv.Itoa(int(total)))
		student.Absent = false
		left, room := total, exam.Max()
		for i := range student.Questions {
			q := &student.Questions[i]
			room -= q.Max
			least := max(left-room, 0)
			q.Points = least + rubric.Points(rng.IntN(int(min(left, q.Max)-least)+1))
			left -= q.Points
		}
		class = append(class, student)
	}
	return class
}

// dropCachedValues copies a workbook without the values of its formulas, so that whatever opens it must calculate.
func dropCachedValues(t *testing.T, from, to string) {
	t.Helper()
	parts, err := zip.OpenReader(from)
	if err != nil {
		t.Fatal(err)
	}
	defer parts.Close()
	cached, dropped := regexp.MustCompile(`</f><v>[^<]*</v>`), false
	var copied bytes.Buffer
	archive := zip.NewWriter(&copied)
	for _, part := range parts.File {
		data, _ := fs.ReadFile(parts, part.Name)
		dropped = dropped || cached.Match(data)
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: part.Name})
		_, _ = w.Write(cached.ReplaceAll(data, []byte("</f>")))
	}
	if archive.Close() != nil || os.WriteFile(to, copied.Bytes(), 0o666) != nil || !dropped {
		t.Fatal("could not drop the cached values of", from)
	}
}

func TestLibreOfficeRecalculatesToTheResults(t *testing.T) {
	soffice, err := exec.LookPath("soffice")
	if err != nil && os.Getenv("LRGRADE_REQUIRE_TOOLS") != "" {
		t.Fatal("soffice is not installed, and LRGRADE_REQUIRE_TOOLS is set")
	} else if err != nil {
		t.Skip("soffice is not installed: install LibreOffice to check the workbook's formulas")
	}
	scales := []rubric.Scale{
		{Step: 1, Rounding: rubric.Nearest, Pass: 700},
		{Top: 3000, Step: 100, Rounding: rubric.Nearest, Pass: 1800, Lode: 1290},
		{Top: 2600, Step: 10, Rounding: rubric.Nearest, Pass: 1810},
		{Top: 1300, Step: 10, Rounding: rubric.Nearest, Lode: 1300}, // one total in ten lies on a half
		{Top: 3900, Step: 30, Rounding: rubric.Up, Pass: 1830},
		{Top: 9100, Step: 70, Rounding: rubric.Down, Pass: 4900},
	}
	dir := t.TempDir()
	profile := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/profile"}
	args := []string{"-env:UserInstallation=" + profile.String(), "--headless", "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false", "--outdir", dir}
	var outcomes []Outcome
	for i, scale := range scales {
		exam := sampleExam(t, "")
		exam.Scale = scale
		outcomes = append(outcomes, finishOnly(t, exam, everyTotal(exam)))
		args = append(args, filepath.Join(dir, strconv.Itoa(i)+".xlsx"))
		dropCachedValues(t, outcomes[i].Workbook, args[len(args)-1])
	}
	outcomes = append(outcomes, steppedWithBonus(t))
	args = append(args, filepath.Join(dir, strconv.Itoa(len(scales))+".xlsx"))
	dropCachedValues(t, outcomes[len(scales)].Workbook, args[len(args)-1])
	command := exec.CommandContext(t.Context(), soffice, args...)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8") // for decimal points
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("soffice: %v\n%s", err, output)
	}
	for i, outcome := range outcomes {
		calculated, err := csv.NewReader(bytes.NewReader(read(t, dir, strconv.Itoa(i)+".csv"))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		compareWithResults(t, outcome, calculated)
	}
}

// steppedWithBonus has totals on and off the step of a question, and above the exam's own.
func steppedWithBonus(t *testing.T) Outcome {
	t.Helper()
	exam := sampleExam(t, "")
	class := everyTotal(exam)
	exam.Scale = rubric.Scale{Top: 3000, Step: 100, Rounding: rubric.Nearest, Pass: 1800, Lode: 1250}
	exam.QuestionStep, exam.Questions()[0].Bonus = 10, true
	return finishOnly(t, exam, class)
}

func finishOnly(t *testing.T, exam *rubric.Exam, class []*result.Student) Outcome {
	t.Helper()
	run, err := Begin(t.TempDir(), exam, nil)
	if err != nil {
		t.Fatal(err)
	}
	outcome, err := run.Finish(t.Context(), class)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func compareWithResults(t *testing.T, outcome Outcome, calculated [][]string) {
	t.Helper()
	var results struct{ Students []studentRecord }
	if err := json.Unmarshal(read(t, outcome.Results), &results); err != nil || len(calculated) != len(results.Students)+1 {
		t.Fatalf("%d rows for %d students: %v", len(calculated), len(results.Students), err)
	}
	cached := rowsOf(t, openBook(t, outcome.Workbook), "Grades")
	for i, student := range results.Students {
		verdict := "–"
		switch {
		case student.Lode:
			verdict = fmt.Sprint(*student.Grade, "L")
		case student.Passed != nil && *student.Passed:
			verdict = "passed"
		case student.Passed != nil:
			verdict = "not passed"
		}
		want := []string{fmt.Sprint(student.Points), fmt.Sprint(*student.Grade), verdict}
		if !slices.Equal(calculated[i+1][4:7], want) || !slices.Equal(cached[i+1][4:7], want) {
			t.Fatalf("results.json has %q, LibreOffice calculates %q, and the workbook caches %q", want, calculated[i+1], cached[i+1])
		}
	}
}

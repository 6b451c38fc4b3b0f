package main

import (
	"bytes"
	"image"
	"image/jpeg"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

const paperExam = `[exam]
scale = 30
pass = 18
deduct = 1
[[exercise]]
id = "1"
grammar = "S -> a L\nL -> L c | b"
question = [
  { id = "1a", kind = "collection", method = "lr0", points = 8 },
  { id = "1b", kind = "table", method = "slr", points = 8 },
  { id = "1c", kind = "trace", method = "slr", input = "a b c", points = 8 },
  { id = "1d", kind = "manual", text = "Why?", points = 6, criteria = [{ text = "says what", points = 4 }, { text = "says why", points = 2 }] },
]
`

// paperClass gives a folder with an exam and its list of synthetic students, 001 to 006.
func paperClass(t *testing.T) string {
	t.Helper()
	dir, list := t.TempDir(), excelize.NewFile()
	check(t, os.WriteFile(filepath.Join(dir, "exam.toml"), []byte(paperExam), 0o644))
	check(t, list.SetSheetRow("Sheet1", "A1", &[]string{"Matricola", "Cognome", "Nome", "Esito"}))
	for i, letter := range []string{"Alfa", "Beta", "Gamma", "Delta", "Epsilon", "Zeta"} {
		check(t, list.SetSheetRow("Sheet1", "A"+string(rune('2'+i)), &[]string{"00" + string(rune('1'+i)), letter, "Synthetic"}))
	}
	check(t, list.SaveAs(filepath.Join(dir, "list.xlsx")))
	return dir
}

func exportedResults(t *testing.T, dir string) []string {
	t.Helper()
	gradeIn(t, dir, "export", "--to", "sheet", "--rubric", "exam.toml", "--paper", "--roster", "list.xlsx", "--into", "list.xlsx")
	book, err := excelize.OpenFile(filepath.Join(dir, "reports", "export-sheet.xlsx"))
	check(t, err)
	defer book.Close()
	columns, err := book.GetCols("Sheet1")
	check(t, err)
	return append(columns[3], make([]string, len(columns[0])-len(columns[3]))...)[1:]
}

func TestAClassOnPaperIsEnteredAndExported(t *testing.T) {
	r, dir := reviewer{t, newBrowser(t)}, paperClass(t)
	url, server := serve(t, dir, "--paper", "--roster", "list.xlsx")
	enter, save := keys("\r"), keys("\r", kb.ModifierCtrl)
	r.goes(chromedp.Navigate(url))

	// The states have other numbers, an item is lost with its state, a cell is wrong, and the trace is blank.
	r.goes(keys("beta\r"))
	r.sees("h1", "1a · Synthetic Beta (002)")
	r.does(keys("n0 5 4 3 2 1\r"))
	r.awaits(cell("State 4, Item 1"), "S → a • L")
	r.does(click(cell("State 4, Item 3")), keys("x", kb.ModifierAlt), click(cell("State 2")), keys("x", kb.ModifierAlt))
	r.awaits("#pointed", "4 lacks L → • b")
	r.goes(save)
	if shift := r.evaluates("document.querySelector('" + cell("Row 4, b") + "').value"); shift != "" {
		t.Errorf("the table has the shift %q of the lost item", shift)
	}
	r.does(click(cell("Row 3, c")), keys("s5"))
	r.awaits("#mark", "7 / 8")
	r.does(click(cell("Row 1, c")), keys("f", kb.ModifierAlt))
	r.awaits(cell("Row 1, a"), "r2")
	r.does(keys("z", kb.ModifierCtrl))
	r.goes(save)
	r.awaits(cell("Step 2, Stack of states"), "0 4")
	r.does(click(cell("Step 2, Action")), keys("s1"), keys("f", kb.ModifierAlt))
	r.awaits(cell("Step 3, Stack of states"), "0 4 1")
	r.awaits(cell("Step 3, Action"), "r2")
	r.goes(keys(kb.Escape + "b"))
	r.does(keys("1"))
	r.awaits("#mark", "4 / 6")
	r.goes(keys("cNo reason is given.\r"))
	r.sees(".rv-last", "18/30")

	r.goes(keys("001\r"))
	r.goes(enter)
	r.does(click(cell("Row 0, a")), keys("=4\t"), click("#productions label:nth-child(3) input"), keys("3\r"))
	r.awaits(cell("Row 2, c"), "r2")
	r.goes(save)
	r.awaits(cell("Step 3, Stack of states"), "0 4 2")
	r.awaits(cell("Step 3, Action"), "r2")
	r.goes(enter)
	r.does(keys("12c" + kb.ArrowDown))
	r.awaits("[name=comment]", "No reason is given.")
	r.goes(enter)

	r.goes(keys("003\r"))
	r.goes(keys("w"))
	r.goes(keys("delta\r"))
	r.goes(keys("x"))
	r.sees("h1", "Epsilon")
	r.goes(keys("x"))
	r.goes(keys("u"))
	r.goes(enter)
	r.goes(keys("/"))
	r.sees("#done", "4 of 6")
	check(t, server.Process.Kill())

	if diff := cmp.Diff([]string{"30", "18", "RIT", "ASS", "", ""}, exportedResults(t, dir)); diff != "" {
		t.Error(diff)
	}
	// The blank trace gives two points to the criteria, and nothing is reopened.
	dearer := strings.NewReplacer("points = 4 }", "points = 5 }", "points = 2 }", "points = 3 }", "points = 6", "points = 8", `c", points = 8`, `c", points = 6`).Replace(paperExam)
	check(t, os.WriteFile(filepath.Join(dir, "exam.toml"), []byte(dearer), 0o644))
	if got := exportedResults(t, dir)[1]; got != "19" {
		t.Errorf("with a dearer criterion the result is %s", got)
	}
	gradeIn(t, dir, "--rubric", "exam.toml", "--paper", "--roster", "list.xlsx")
	r.goes(chromedp.Navigate("file://" + filepath.Join(dir, "reports", "students", "002.html")))
	r.sees("#q1 .decision", "The examiner entered this answer")
	r.sees("#q4", "Criterion not met: says why")
}

func TestAPhotoIsShownUprightAndCanBeTurnedAndZoomed(t *testing.T) {
	r, dir := reviewer{t, newBrowser(t)}, paperClass(t)
	var wide bytes.Buffer
	check(t, jpeg.Encode(&wide, image.NewGray(image.Rect(0, 0, 800, 400)), nil))
	const quarterTurn = "\xff\xd8\xff\xe1\x00\x22Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	check(t, os.WriteFile(filepath.Join(dir, "001.jpg"), append([]byte(quarterTurn), wide.Bytes()[2:]...), 0o644))
	url, _ := serve(t, dir, "--paper", "--roster", "list.xlsx", "001.jpg")
	r.goes(chromedp.Navigate(url))
	r.goes(keys("001\r"))
	// Sizes are in widths of the pane.
	expectSize := func(want string) {
		t.Helper()
		if got := r.evaluates(`(({ width, height }) => [width, height].map((side) => (side / document.querySelector(".rv-glass").clientWidth).toFixed(2)))
			(document.querySelector(".rv-glass img").getBoundingClientRect())`); got != want {
			t.Errorf("the picture is %s, want %s", got, want)
		}
	}
	expectSize("1.00,2.00")
	r.does(keys("t++"))
	expectSize("1.56,0.78")
	r.goes(keys("\r"))
	expectSize("1.56,0.78")
}

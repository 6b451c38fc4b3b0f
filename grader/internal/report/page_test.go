package report

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

func parse(t *testing.T, page []byte) *html.Node {
	t.Helper()
	root, err := html.Parse(bytes.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func attribute(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

// find follows a path of descendants, each given as "tag", ".class" or "#id".
func find(root *html.Node, path ...string) []*html.Node {
	if len(path) == 0 {
		return []*html.Node{root}
	}
	var found []*html.Node
	for n := range root.Descendants() {
		if step := path[0]; n.Type == html.ElementNode && (step == n.Data || step == "#"+attribute(n, "id") ||
			step[0] == '.' && slices.Contains(strings.Fields(attribute(n, "class")), step[1:])) {
			found = append(found, find(n, path[1:]...)...)
		}
	}
	return found
}

func textOf(root *html.Node) string {
	var text strings.Builder
	for n := range root.Descendants() {
		if n.Type == html.TextNode {
			text.WriteString(n.Data)
		}
	}
	return strings.TrimSpace(text.String())
}

// expect checks the texts of the elements at each path, joined by "|".
func expect(t *testing.T, page []byte, wants map[string]string) {
	t.Helper()
	root := parse(t, page)
	for path, want := range wants {
		var texts []string
		for _, n := range find(root, strings.Fields(path)...) {
			texts = append(texts, textOf(n))
		}
		if got := strings.Join(texts, "|"); got != want {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}

func TestPageOfASlip(t *testing.T) {
	exam := sampleExam(t, thirtieths)
	page := StudentPage(exam, slippingStudent(exam, "s002"))
	expect(t, page, map[string]string{
		"header dd":               "12.25 / 13|28 / 30|passed",
		"#q1 .side del":           "✗*",
		"#q2 .side ins":           "✚F → • id|✚id ⇒ I5",
		"#q2 .side h4":            "Answer, as read|Reference",
		"#q2 .mistake b":          "−0.5|1c",
		"#q2 .why":                "Why: T → • F has the dot before F.",
		"#q2 .place":              "s002.txt:4 I0:",
		"#q2 .mistake details li": "I0 has no transition on id s002.txt:4|1c ACTION[0, id] is empty s002.txt:72",
		"#q2 .carried":            "",
		"#q3 .carried p":          "Follows from the mistake in 1b: I0 lacks F → • id",
		"svg .omitted":            "✚ id",
		"svg .faulty":             "I0!",
		".flag":                   "FOLLOW(E): $ + )|I0:",
		"script":                  "",
	})
	root := parse(t, page)
	for _, link := range find(root, "a") {
		if target := attribute(link, "href"); len(find(root, target)) != 1 {
			t.Errorf("the link %q has no single target", target)
		}
	}
}

func TestStateWithOnlyCarriedFaultsIsQuiet(t *testing.T) {
	q := &slippingStudent(sampleExam(t, ""), "s002").Questions[1]
	q.Detail.Graph.Nodes[3].Faulty = true
	q.Detail.Written.Rows[3].Cells[0][0] = result.Span{Text: "T → id •", Sign: result.Stray, Carried: true}
	expect(t, AnswerHTML(phrase.English, q), map[string]string{"svg .faulty": "I0!|I3!", "svg .c": "✚ id|I3!"})
}

func TestPageOfAReview(t *testing.T) {
	exam := sampleExam(t, thirtieths+"\nlanguage = 'it'")
	page := StudentPage(exam, photoStudent(exam, "s003"))
	expect(t, page, map[string]string{
		"header dd":     "7,5 / 13|17 / 30|provvisorio",
		".decision p":   "Punteggio fissato a 1,5 dal docente; quello automatico era 2. assistant 2026-01-20",
		"#q2 .unread b": "da rivedere−5 per ora",
		"blockquote":    "No working shown.",
		"#q2 .side h4":  "Risposta, come è stata consegnata|Soluzione di riferimento",
		"#q3 .side h4":  "Risposta, come è stata letta: coincide con la soluzione",
	})
	for _, where := range []string{"#q2", "#submission"} {
		if images := find(parse(t, page), where, "img"); len(images) != 1 || !strings.HasPrefix(attribute(images[0], "src"), "data:image/png;base64,iVBOR") {
			t.Errorf("%s does not show the picture", where)
		}
	}
}

func TestPictures(t *testing.T) {
	photo := func(name, mediaType string, size int) document.File {
		media := &document.Media{Type: mediaType, Data: make([]byte, size)}
		return document.File{Name: name, Format: document.Image, Blocks: []document.Block{{Kind: document.Picture, Media: media}}}
	}
	scan := document.File{Name: "work/a.md", Format: document.PDF, Original: &document.Media{Type: "application/pdf", Data: []byte("%PDF")}}
	tests := []struct {
		name, link string
		file       document.File
		path       string
		want       int
	}{
		{"by path", "../img/a.png", photo("img/a.png", "image/png", 9), "img", 3},
		{"by name", `C:\Users\x\A.PNG`, photo("a.png", "image/png", 9), "img", 3},
		{"without extension", "fig/a", photo("a.jpg", "image/jpeg", 9), "img", 3},
		{"an SVG only as an image", "a.svg", photo("a.svg", "image/svg+xml", 9), "img", 3},
		{"not there", "https://example.invalid/b.png", photo("a.png", "image/png", 9), ".problem", 3},
		{"too large to repeat", "a.png", photo("a.png", "image/png", 5<<20), "img", 1},
		{"no browser shows it", "a.heic", photo("a.heic", "image/heic", 9), ".save", 3},
		{"in a PDF", "page 1", scan, "object", 3},
	}
	for _, test := range tests {
		picture := document.Block{Kind: document.Picture, Text: test.link, Pos: document.Pos{File: "work/a.md"}}
		q := &result.Question{Detail: &result.Detail{Pictures: []document.Block{picture, picture, picture}}}
		if got := len(find(parse(t, AnswerHTML(phrase.English, q, test.file)), test.path)); got != test.want {
			t.Errorf("%s: %d of %s, want %d", test.name, got, test.path, test.want)
		}
	}
}

func TestSubmission(t *testing.T) {
	expect(t, SubmissionHTML(phrase.English, &result.Student{Files: []document.File{
		{Name: "a.txt", Text: "one\n\n\u202ethree\xff\n"},
		{Name: "b.docx", Problem: &document.Problem{Fault: document.TooLarge, Detail: "over 50 MB"}},
	}}, ""), map[string]string{"li": "one||\ufffdthree\ufffd", ".problem": "The file is too large (over 50 MB)"})
	long := SubmissionHTML(phrase.English, &result.Student{Files: []document.File{{Name: "a.txt", Text: strings.Repeat("x\n", 1<<20)}}}, "")
	if len(long) > 1<<20 || !bytes.Contains(long, []byte("too long to show")) {
		t.Errorf("a million lines take %d bytes, or are cut without a word", len(long))
	}
}

// spoil adds a text to every string that comes from a student or an assistant.
func spoil(student *result.Student, text string) {
	all := []*string{&student.ID, &student.Name, &student.Matricola, &student.Variant}
	for i := range student.Files {
		all = append(all, &student.Files[i].Name, &student.Files[i].Text)
	}
	for i := range student.Questions {
		q := &student.Questions[i]
		for j := range q.Findings {
			all = append(all, &q.Findings[j].Message, &q.Findings[j].Why, &q.Findings[j].Pos.File)
		}
		if q.Decision != nil {
			all = append(all, &q.Decision.Comment, &q.Decision.By)
		}
		all = append(all, &q.Detail.Text)
		for j := range q.Detail.Written.Rows {
			row := &q.Detail.Written.Rows[j]
			all = append(all, &row.Name.Text)
			for _, cell := range row.Cells {
				for k := range cell {
					all = append(all, &cell[k].Text)
				}
			}
		}
		if g := q.Detail.Graph; g != nil {
			all = append(all, &g.Nodes[1].Name.Text, &g.Edges[0].Symbol.Text)
		}
		for j := range q.Detail.Pictures {
			all = append(all, &q.Detail.Pictures[j].Text)
		}
	}
	for _, s := range all {
		*s = text + *s
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `"><u x="1">'&amp;</title></style><u>`
	exam, dir := sampleExam(t, thirtieths), t.TempDir()
	class := []*result.Student{slippingStudent(exam, "a"), photoStudent(exam, "b")}
	for _, student := range class {
		spoil(student, markup)
	}
	pages := [][]byte{read(t, writeReports(t, dir, exam, class).Index), StudentPage(exam, class[0]), StudentPage(exam, class[1])}
	for i, page := range pages {
		root := parse(t, page)
		if len(find(root, "u")) > 0 || !strings.Contains(textOf(root), markup) {
			t.Errorf("page %d took text for markup", i)
		}
		if policy := attribute(find(root, "meta")[1], "content"); !strings.HasPrefix(policy, "default-src 'none'") {
			t.Errorf("page %d has the policy %q", i, policy)
		}
	}
}

func TestIndex(t *testing.T) {
	exam := sampleExam(t, thirtieths)
	page := read(t, writeReports(t, t.TempDir(), exam, sampleClass(exam)).Index)
	expect(t, page, map[string]string{
		"header dt":         "Graded|To review|Passed|Absent|Not on the roster|Mean grade|Median grade",
		"header dd":         "4|1|3|1|1|25.8|28.0",
		"#class .doubt":     "? 0|7.5|17",
		"#class .ruled":     "* 1.5",
		"#class .absent td": "|0000004||||||absent",
		"#class a":          "s001|s002|s003|s005",
	})
	root := parse(t, page)
	sum := sha256.Sum256([]byte(find(root, "script")[0].FirstChild.Data))
	if policy := attribute(find(root, "meta")[1], "content"); !strings.Contains(policy, base64.StdEncoding.EncodeToString(sum[:])) {
		t.Errorf("the policy %q does not let the sorting script run", policy)
	}
}

package intake

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/sample"
	"lrgrade/grader/internal/phrase"
)

// inFolder writes pairs of a path and its content in a new current folder.
func inFolder(t testing.TB, pairs ...string) {
	t.Chdir(t.TempDir())
	for i := 0; i < len(pairs); i += 2 {
		err := os.MkdirAll(filepath.Dir(pairs[i]), 0o755)
		if err == nil && !strings.HasSuffix(pairs[i], "/") {
			err = os.WriteFile(pairs[i], []byte(pairs[i+1]), 0o644)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

// empty pairs each name with no content.
func empty(names ...string) (pairs []string) {
	for _, name := range names {
		pairs = append(pairs, name, "")
	}
	return pairs
}

func zipOf(names ...string) string { return sample.Zip(empty(names...)...) }

func collect(t *testing.T, options Options, paths ...string) *Class {
	t.Helper()
	class, err := Collect(paths, options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = class.Close() })
	return class
}

// filesIn writes "id: file, file!fault; id: ...".
func filesIn(class *Class) string {
	var students []string
	for _, s := range class.Students {
		var names []string
		for _, file := range s.Read() {
			if file.Problem != nil {
				file.Name += "!" + string(file.Problem.Fault)
			}
			names = append(names, file.Name)
		}
		students = append(students, s.ID+": "+strings.Join(names, ", "))
	}
	return strings.Join(students, "; ")
}

func TestLayouts(t *testing.T) {
	moodle := zipOf("Nome Cognome_12_assignsubmission_file_/sub/a.txt", "Nome Cognome_12_assignsubmission_onlinetext/onlinetext.html",
		"Nome Cognome_34_assignsubmission_file_b_c.txt", "Nome Cognome_34_assignsubmission_file_.DS_Store", "Gruppo di default_assignsubmission_file/a.txt")
	const fromMoodle = "Gruppo di default: a.txt; Nome Cognome_12: onlinetext.html, sub/a.txt; Nome Cognome_34: b_c.txt"
	for _, test := range []struct {
		name  string
		files []string
		paths string
		want  string
	}{
		{"a file, folder or zip each", append(empty("c/s1.txt", "c/s1.md", "c/s2/p10.txt", "c/s2/p2.txt", "c/s2/README.md", "c/s4/"), "c/s3.zip", zipOf("a.txt", "b.txt")), "c",
			"s1: s1.md, s1.txt; s2: README.md, p2.txt, p10.txt; s3: s3.zip/a.txt, s3.zip/b.txt; s4: "},
		{"litter", empty("c/README.md", "c/.DS_Store", "c/Thumbs.db", "c/~$s1.docx", "c/__MACOSX/._s1", "c/s1.tex", "c/s1.aux", "c/s1.synctex.gz", "c/s1.tex~"), "c", "s1: s1.tex"},
		{"dots in names", empty("c/nome.cognome", "c/nome.secondo.txt", "c/nome.terzo"), "c", "nome.cognome: nome.cognome; nome.secondo: nome.secondo.txt; nome.terzo: nome.terzo"},
		{"a saved web page", empty("c/s1.html", "c/s1_files/a.txt"), "c", "s1: s1.html, s1_files/a.txt"},
		{"single files", empty("c/s1.txt", "c/s1.md", "c/s2.txt", "c/README.md"), "c/s1.txt c/s2.txt c/s1.md c/s1.txt c/README.md", "s1: s1.md, s1.txt; s2: s2.txt"},
		{"one name in two rooms", empty("a/s1.txt", "b/s1.txt"), "a b", "s1: s1.txt; s1 (b): s1.txt"},
		{"a zipped class", []string{"c.zip", zipOf("c/", "c/s1.txt", "c/S1.txt", `c\s2\a.txt`, "c/README.md", "__MACOSX/c/._s1.txt")}, "c.zip", "S1: S1.txt; s1: s1.txt; s2: a.txt"},
		{"one student's zip", []string{"s1.zip", zipOf("work/es1.txt", "work/1b.txt", "work/IMG_01.txt")}, "s1.zip", "s1: s1.zip/work/1b.txt, s1.zip/work/IMG_01.txt, s1.zip/work/es1.txt"},
		{"names that lead outside", []string{"c.zip", zipOf("../../s1.txt", "/s2.txt", "s2.txt", "perch\x82.txt")}, "c.zip", "perché: perché.txt; s1: s1.txt; s2: s2.txt, s2 (2).txt"},
		{"Moodle", []string{"m.zip", moodle}, "m.zip", fromMoodle},
		{"Moodle in the class folder", []string{"c/m.zip", moodle, "c/s1.txt", ""}, "c", fromMoodle + "; s1: s1.txt"},
		{"Moodle unpacked", empty("c/m/Participant_7_assignsubmission_file/a.txt"), "c", "Participant_7: a.txt"},
		{"one Moodle folder", empty("A_7_assignsubmission_file/a.txt", "A_7_assignsubmission_file/b.txt"), "A_7_assignsubmission_file", "A_7: a.txt, b.txt"},
		{"Canvas", []string{"c.zip", zipOf("cognomenome_LATE_11_901_a.txt", "cognomenome_11_902_a-1.txt", "cognomenome_22_text.html", "altro_33_link.html", "LATE_anon_x7Y_903_a.txt")}, "c.zip",
			"altro_33: link.html!unsupported; anon_x7Y: a.txt; cognomenome_11: a-1.txt, a.txt; cognomenome_22: text.html"},
		{"not Canvas", empty("c/lfc_2025_111_a.txt", "c/lfc_2025_222_b.txt", "c/es_1_111_a.txt"), "c", "es_1_111_a: es_1_111_a.txt; lfc_2025_111_a: lfc_2025_111_a.txt; lfc_2025_222_b: lfc_2025_222_b.txt"},
		{"a damaged zip among others", []string{"c/s1.zip", "PK\x03\x04", "c/s2.txt", ""}, "c", "s1: s1.zip!corrupt; s2: s2.txt"},
	} {
		t.Run(test.name, func(t *testing.T) {
			inFolder(t, test.files...)
			if got := filesIn(collect(t, Options{}, strings.Fields(test.paths)...)); got != test.want {
				t.Errorf("got  %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestPlatformIdentities(t *testing.T) {
	inFolder(t, empty("Nome Cognome_12_assignsubmission_file_a.txt", "Partecipante_7_assignsubmission_file_a.txt", "cognomenome_11_901_a.txt")...)
	students := collect(t, Options{}, ".").Students
	for i, want := range []document.Identity{
		{ID: "Nome Cognome_12", Name: "Nome Cognome", Moodle: document.MoodleLabel{Name: "Nome Cognome", Number: "12"}},
		{ID: "Partecipante_7", Moodle: document.MoodleLabel{Number: "7"}},
		{ID: "cognomenome_11", Name: "cognomenome", Canvas: &document.CanvasLabel{Readings: []document.CanvasReading{{Name: "cognomenome", User: "11"}}}},
	} {
		if !cmp.Equal(students[i].Identity, want) {
			t.Errorf("got %+v; want %+v", students[i].Identity, want)
		}
	}
}

func TestClassOneLevelDownIsPointedOut(t *testing.T) {
	class := []string{"s1.txt", "s2.txt", "s3.txt", "s4.txt"}
	inFolder(t, append(empty("a/all/s1.txt", "a/all/s2.txt", "a/all/s3.txt", "a/all/s4.txt", "c/s1/es1.txt", "c/s1/es2.txt", "c/s1/es3.txt", "c/s1/es4.txt"), "b/all.zip", zipOf(class...))...)
	for path, want := range map[string]int{"a": 1, "b": 1, "c": 0} {
		if got := collect(t, Options{}, path).Warnings; len(got) != want {
			t.Errorf("%s: warnings %q; want %d", path, got, want)
		}
	}
}

func TestSkip(t *testing.T) {
	inFolder(t, empty("s1.txt", "esame.toml", "reports/index.html")...)
	if got := filesIn(collect(t, Options{Skip: []string{"reports/", "./esame.toml", "not-yet.toml", ""}}, ".")); got != "s1: s1.txt" {
		t.Error(got)
	}
}

func TestWrongPaths(t *testing.T) {
	inFolder(t, "empty/README.md", "", "cut.zip", "PK\x03\x04")
	for path, want := range map[string]string{"absent": "absent: no such file", "empty": "no submissions in empty", "cut.zip": "cut.zip: the file is damaged"} {
		if _, err := Collect([]string{path}, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v; want %q", path, err, want)
		}
	}
}

func TestLinksAreNotFollowed(t *testing.T) {
	inFolder(t, "private.txt", "private", "c/s1/", "")
	for link, target := range map[string]string{"c/s1/loop": "..", "c/s2.txt": "../private.txt"} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip("no symbolic links here:", err)
		}
	}
	if got := filesIn(collect(t, Options{}, "c")); got != "s1: loop!unreadable; s2: s2.txt!unreadable" {
		t.Error(got)
	}
}

// declared is a zip of one entry that is only what its header says.
func declared(t *testing.T, header zip.FileHeader) string {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	if _, err := w.CreateRaw(&header); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestLimits(t *testing.T) {
	nested := zipOf("a.txt")
	for range limit.Nesting.Max {
		nested = sample.Zip("z.zip", nested)
	}
	many := make([]string, limit.Files.Max+1)
	for i := range many {
		many[i] = fmt.Sprint(i)
	}
	inFolder(t, "big.txt", "", "deep.zip", nested, "many.zip", zipOf(many...),
		"huge.zip", declared(t, zip.FileHeader{Name: "a.txt", UncompressedSize64: 1 << 40}),
		"locked.zip", declared(t, zip.FileHeader{Name: "a.txt", Flags: 1}),
		"lying.zip", declared(t, zip.FileHeader{Name: "a.txt", UncompressedSize64: 9}))
	if err := os.Truncate("big.txt", int64(limit.FileSize.Max)+1); err != nil {
		t.Fatal(err)
	}
	class := collect(t, Options{Language: phrase.Italian}, ".")
	want := "big: big.txt!too-large; deep: deep.zip/z.zip/z.zip/z.zip!too-large; huge: huge.zip/a.txt!too-large; " +
		"locked: locked.zip/a.txt!encrypted; lying: lying.zip/a.txt!corrupt; many: many.zip!too-large"
	if got := filesIn(class); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if got := class.Students[0].Read()[0].Problem.Detail; got != "il file supera i 50 MB" {
		t.Error(got)
	}
}

func FuzzNames(f *testing.F) {
	f.Add("A B_1_assignsubmission_file_/a.txt\nab_LATE_1_2_a.txt\nc/../s1.tar.gz\ns1_files/\nanon_x_link.html")
	f.Fuzz(func(t *testing.T, names string) {
		var entries []entry
		for name := range strings.SplitSeq(names, "\n") {
			entries = append(entries, listZip([]*zip.File{{FileHeader: zip.FileHeader{Name: name, Flags: 1}}}).entries...)
		}
		c := newCollector(phrase.English)
		c.addClass("c.zip", listing{entries: unwrap(entries, func(string) bool { return true })}, 1)
		ids := map[string]bool{"": true}
		for _, s := range c.Students {
			if ids[s.ID] {
				t.Errorf("the id %q is empty or repeated", s.ID)
			}
			ids[s.ID] = true
			s.Read()
		}
	})
}

func BenchmarkCollect10000(b *testing.B) {
	names := make([]string, 10_000)
	for i := range names {
		names[i] = fmt.Sprintf("s%05d.txt", i)
	}
	inFolder(b, empty(names...)...)
	for b.Loop() {
		if _, err := Collect([]string{"."}, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkSubmission reads a submission of a usual size, and of ten times that, by each measure that has a limit.
func BenchmarkSubmission(b *testing.B) {
	for _, measure := range []struct {
		name  string
		files func(times int) []string
	}{
		{"text", func(n int) []string { return []string{"s1.txt", strings.Repeat("I0: E → E • + T\n", 1000*n)} }},
		{"cells", func(n int) []string { return []string{"s1.csv", strings.Repeat("0,s1,,\"r2, r3\",,4\n", 1000*n)} }},
		{"elements", func(n int) []string {
			return []string{"s1.docx", sample.Docx(strings.Repeat("<w:p><w:r><w:t>I0</w:t></w:r></w:p>", 1000*n))}
		}},
		{"files", func(n int) []string {
			names := make([]string, 50*n)
			for i := range names {
				names[i] = fmt.Sprintf("es%d.txt", i)
			}
			return []string{"s1.zip", zipOf(names...)}
		}},
	} {
		for _, times := range []int{1, 10} {
			b.Run(fmt.Sprintf("%s/%dx", measure.name, times), func(b *testing.B) {
				inFolder(b, measure.files(times)...)
				for b.Loop() {
					class, err := Collect([]string{"."}, Options{})
					if err != nil || class.Students[0].Read()[0].Problem != nil || class.Close() != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func BenchmarkReadText(b *testing.B) {
	inFolder(b, "s1.txt", strings.Repeat("I0: E → E • + T\n", 150))
	class, err := Collect([]string{"."}, Options{})
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		class.Students[0].Read()
	}
}

package intake

import (
	"strings"
	"testing"
)

func TestOneStudent(t *testing.T) {
	for _, test := range []struct {
		name        string
		files       []string
		paths, want string
		warnings    int
	}{
		{"several files", empty("s/es1.txt", "s/es2.txt", "s/more/a.txt", "s/.DS_Store"), "s", "s: es1.txt, es2.txt, more/a.txt", 0},
		{"named one by one", empty("s/es1.txt", "s/more/a.txt"), "s/es1.txt s/more", "s: es1.txt, more/a.txt", 0},
		{"any names", empty("s/mine.txt", "s/other.txt"), "s", "s: mine.txt, other.txt", 1},
		{"a zip", []string{"s.zip", zipOf("mine.txt", "other.txt")}, "s.zip", "s: s.zip/mine.txt, s.zip/other.txt", 1},
		{"numbered pictures", empty("s/001.png", "s/002.png"), "s", "s: 001.png!corrupt, 002.png!corrupt", 1},
		{"one file keeps its id", empty("s/s001.txt", "s/README.md"), "s", "s001: README.md, s001.txt", 0},
		{"a README alone", empty("s/README.md"), "s", "s: README.md", 0},
		{"a lock file alone", empty("s/~$a.docx"), "s", "s: ~$a.docx!unsupported", 0},
		{"a class by id", empty("s/s001.txt", "s/s002/a.txt"), "s", "s001: s001.txt; s002: a.txt", 0},
		{"a download", []string{"s/m.zip", zipOf("A_1_assignsubmission_file/a.txt", "B_2_assignsubmission_file/a.txt")}, "s", "A_1: a.txt; B_2: a.txt", 0},
		{"a response sheet", []string{"s/r.csv", "id,1a\na,x\nb,y\n"}, "s", "a: r.csv:B2; b: r.csv:B3", 0},
	} {
		t.Run(test.name, func(t *testing.T) {
			inFolder(t, test.files...)
			class := collect(t, Options{OneStudent: true}, strings.Fields(test.paths)...)
			if got := filesIn(class); got != test.want || len(class.Warnings) != test.warnings {
				t.Errorf("got  %s, with warnings %q\nwant %s", got, class.Warnings, test.want)
			}
		})
	}
}

func TestOneStudentOnTheRoster(t *testing.T) {
	inFolder(t, append(empty("one/ada.txt", "one/table.txt", "two/ada.txt", "two/bo.txt"), "roster.csv", "ID,Name\nada,A A\nbo,B B\n")...)
	for path, want := range map[string]string{"one": "ada: ada.txt, table.txt; bo: ", "two": "ada: ada.txt; bo: bo.txt"} {
		if got := filesIn(collect(t, Options{OneStudent: true, Roster: "roster.csv"}, path)); got != want {
			t.Errorf("%s: got %s; want %s", path, got, want)
		}
	}
}

package export

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
)

func TestOurEarlierCommentIsReplaced(t *testing.T) {
	s := student(document.Identity{ID: "s1"}, 16)
	s.Questions[0].Decision = &result.Decision{Comment: "See\nI2."}
	for _, test := range []struct{ name, old, kept, note string }{
		{name: "without tags", old: "Grade: 9 (9.5 of 32 points)   q1: 9.5 of 32"},
		{name: "in the other language, of another rubric", old: "Voto: 30L (7 punti su 7)\n1: 2,5 su 2,52: 4 su 43.b: 0,5 su 0,5"},
		{name: "with other tags", old: "<p>Grade: 9 (9 of 32 points)</p><ul>\n<li>q1: 9&nbsp;of 32. See<br>I2.</li></ul>"},
		{name: "with the teacher's words", old: "Ben fatto. Grade: 9 (9 of 32 points) q1: 9 of 32. See I2.Come <at> 3", kept: "<p>Ben fatto. Come &lt;at&gt; 3</p>"},
		{name: "and their tags", old: `<div class="lrgrade"><p>x</p><ul></ul></div><p><b>Come</b></p>`, kept: "<p><b>Come</b></p>"},
		{name: "with a remark since changed", old: "Grade: 9 (9 of 32 points) q1: 9 of 32. See I3.", note: `"See I3."`},
	} {
		var o Outcome
		text, ours := class(s).comment(&o, s, test.old)
		_, kept, _ := strings.Cut(text, commentEnd)
		if !ours || !strings.Contains(text, "Grade: 15") || kept != test.kept {
			t.Errorf("%s: got %q", test.name, text)
		}
		if notes := strings.Join(o.Notes, ""); !strings.Contains(notes, test.note) || test.note == "" && notes != "" {
			t.Errorf("%s: notes %q", test.name, notes)
		}
	}
	for _, old := range []string{"Voto: 14, da rivedere", "Grade: 9 (9 of 32 points), as agreed", `<img src="a.png">`} {
		if _, ours := class(s).comment(new(Outcome), s, old); ours {
			t.Errorf("took %q for ours", old)
		}
	}
}

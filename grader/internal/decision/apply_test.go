package decision

import (
	"cmp"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// typed gives the case of a text file in which the reader takes the lines that start with ">" for the answer.
func typed(t testing.TB, marked string) *Case {
	c := &Case{Question: fileAt(t, "").Exam.Questions()[1]}
	lines := strings.Split(marked, "\n")
	for i, line := range lines {
		if text, own := strings.CutPrefix(line, ">"); own {
			lines[i], c.Lines = text, append(c.Lines, document.Range{File: "a", First: i + 1, Last: i + 1})
		}
	}
	text := strings.Join(lines, "\n")
	c.Submission = NewSubmission([]document.File{{Name: "a", Text: text, Bytes: []byte(text)}})
	return c
}

func applied(d Decision, now *Case) result.Question {
	mark := result.Question{Status: result.Review, Points: 300, Max: 500}
	d.Apply(&mark, mark, now, phrase.English)
	return mark
}

func TestApply(t *testing.T) {
	now := typed(t, ">x")
	seen := now.Fingerprints()
	otherCosts, transcribed := typed(t, ">x"), typed(t, ">x")
	otherCosts.Question.Marking.AllOrNothing = true
	transcribed.Earlier = []Decision{{Transcription: "y"}}
	points := func(p rubric.Points) *rubric.Points { return &p }
	gone := []Passage{{document.Range{File: "a", First: 1, Last: 1}, "y\n"}}
	for name, test := range map[string]struct {
		decision Decision
		status   result.Status
		points   rubric.Points
		cause    phrase.Phrase
	}{
		"a comment settles nothing":      {Decision{Comment: "Ask."}, result.Review, 300, phrase.Phrase{}},
		"accepted by hand":               {Decision{Accept: true}, result.Partial, 300, phrase.Phrase{}},
		"accepted as seen":               {Decision{Accept: true, Points: points(300), Seen: seen}, result.Partial, 300, phrase.Phrase{}},
		"full points":                    {Decision{Points: points(500)}, result.Correct, 500, phrase.Phrase{}},
		"no points":                      {Decision{Points: points(0)}, result.Wrong, 0, phrase.Phrase{}},
		"accepted from another reader":   {Decision{Accept: true, Points: points(200), Seen: seen}, result.Partial, 200, phrase.Phrase{}},
		"accepted under other costs":     {Decision{Accept: true, Points: points(200), Seen: otherCosts.Fingerprints()}, result.Review, 200, phrase.DecisionMarkChanged},
		"other costs, the same points":   {Decision{Accept: true, Points: points(300), Seen: otherCosts.Fingerprints()}, result.Partial, 300, phrase.Phrase{}},
		"accepted after a transcription": {Decision{Accept: true, Points: points(200), Seen: transcribed.Fingerprints()}, result.Review, 200, phrase.DecisionMarkChanged},
		"another answer":                 {Decision{Points: points(400), Seen: typed(t, ">y").Fingerprints()}, result.Review, 400, phrase.DecisionAnswerChanged},
		"an older fingerprint":           {Decision{Points: points(400), Seen: Fingerprints{Answer: "0123456789abcdef"}}, result.Partial, 400, phrase.Phrase{}},
		"a smaller question":             {Decision{Points: points(900), Seen: Fingerprints{Question: "old"}}, result.Review, 500, phrase.DecisionQuestionChanged},
		"chosen lines have changed":      {Decision{Points: points(400), Lines: gone}, result.Review, 400, phrase.DecisionLinesLost},
		"chosen lines are decoded anew":  {Decision{Points: points(400), Lines: gone, Seen: seen}, result.Partial, 400, phrase.Phrase{}},
		"a dispute":                      {Decision{Disputed: []Decision{{Points: points(0)}, {Points: points(500)}}}, result.Review, 300, phrase.DecisionDisputed},
	} {
		t.Run(name, func(t *testing.T) {
			mark := applied(test.decision, now)
			if mark.Status != test.status || mark.Points != test.points {
				t.Errorf("got %s with %s, want %s with %s", mark.Status, mark.Points, test.status, test.points)
			}
			if d := mark.Decision; d.AutomaticPoints != 300 || d.AutomaticStatus != result.Review {
				t.Errorf("the automatic mark was lost: %+v", d)
			}
			cause := ""
			if len(mark.Findings) > 0 {
				cause = mark.Findings[0].Message
			}
			if cause != test.cause.En {
				t.Errorf("flagged with %q, want %q", cause, test.cause.En)
			}
		})
	}
}

func TestOnlyAChangeToAnAnswersOwnPartsReopensIt(t *testing.T) {
	pdf := func(bytes, lines string) *Case {
		c := typed(t, lines)
		c.Submission.files[0].Bytes = []byte(bytes)
		return c
	}
	pictured := func(text, data string) *Case {
		c, media := typed(t, text), &document.Media{Data: []byte(data)}
		photo := document.File{Name: "p", Bytes: media.Data, Blocks: []document.Block{{Media: media}}}
		c.Submission.files, c.Pictures = append(c.Submission.files, photo), []*document.Media{media}
		return c
	}
	damaged := func(bytes string) *Case {
		c := pdf(bytes, "")
		c.Files = []string{"a"}
		return c
	}
	for name, test := range map[string]struct {
		then, now *Case
		reopens   bool
	}{
		"another reader":                    {typed(t, ">a\nb\nc"), typed(t, "a\n>b\n>c"), false},
		"a PDF cut into other lines":        {pdf("1", ">a b\nc"), pdf("1", ">a\n>b c"), false},
		"another answer changed":            {typed(t, "x\n>a\n>b\ny"), typed(t, "z\nz\n>a\n>b\nw"), false},
		"and the reader takes fewer lines":  {typed(t, "x\n>a\n>b\ny\n>c"), typed(t, "z\na\n>b\ny\nc"), false},
		"saved again":                       {typed(t, ">a\n>b"), typed(t, ">a \r\n\n>b\r\n"), false},
		"still blank":                       {typed(t, "x"), typed(t, "y"), false},
		"the same picture among other text": {pictured("x", "1"), pictured("y", "1"), false},
		"a line changed":                    {typed(t, ">a\n>b"), typed(t, ">a\n>c"), true},
		"a cell moved":                      {typed(t, ">0\ts1"), typed(t, ">0\t\ts1"), true},
		"a line added":                      {typed(t, ">a\n>b"), typed(t, ">a\n>b\n>c"), true},
		"a line deleted":                    {typed(t, ">a\n>b"), typed(t, ">a"), true},
		"lines swapped":                     {typed(t, ">a\n>b"), typed(t, ">b\n>a"), true},
		"swapped with another answer":       {typed(t, ">yes\nno"), typed(t, ">no\nyes"), true},
		"deleted, and said elsewhere":       {typed(t, ">yes\nx\nyes"), typed(t, "x\nyes"), true},
		"no longer blank":                   {typed(t, "x"), typed(t, "x\n>a"), true},
		"another picture":                   {pictured("x", "1"), pictured("x", "2"), true},
		"a picture added":                   {typed(t, "x"), pictured("x", "1"), true},
		"another damaged file":              {damaged("1"), damaged("2"), true},
	} {
		if stale := applied(Decision{Accept: true, Seen: test.then.Fingerprints()}, test.now).Decision.Stale; stale != test.reopens {
			t.Errorf("%s: reopened is %v", name, stale)
		}
	}
}

func TestAReaderThatChoosesAnotherVariantReopensNothing(t *testing.T) {
	then, now := typed(t, ">a"), typed(t, ">a")
	now.Question, now.Variants = fileAt(t, "").Exam.Questions()[0], []*rubric.Question{then.Question}
	if applied(Decision{Accept: true, Seen: then.Fingerprints()}, now).Decision.Stale {
		t.Error("reopened")
	}
}

// Saved decisions hold these values, so no version may compute others.
func TestStoredValuesNeverChange(t *testing.T) {
	c := typed(t, ">a\n>b\nc\n>d")
	c.Files, c.Earlier = []string{"a"}, []Decision{{Waive: []string{"k"}}}
	d := Decision{Key: Key{"s1", "1b"}, Accept: true, Points: new(rubric.Points(250)), Comment: "É\n", Seen: c.Fingerprints()}
	const want = `# ab465fd9
[[decision]]
student = "s1"
question = "1b"
id = "ab465fd9"
accept = true
points = 2.5
comment = "É\n"
answer_fingerprint = "all:d1a37d40cdb30b9f 2:7def68ac16d1c2dc 1:18ac3e7343f01689 bytes:f729ae0cbcc8241e" # ab465fd9
question_fingerprint = "1614d51209178d22"
marking_fingerprint = "366ea4eac6251c83"
replaces = ["be2d3d08"] # ab465fd9
`
	if got := (history{}).with(entry{Decision: give("s1", 1)}).next(d)[0].encode(); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestChosenLinesAreFoundByTheirText(t *testing.T) {
	chosen := typed(t, "1a\nS -> a\n\nS -> b\nend").Submission.Quote([]document.Range{{File: "a", First: 2, Last: 4}})
	for text, want := range map[string]string{
		"1a\nS -> a\n\nS -> b\nend":                "a:2–4",
		"new\n\n1a\nS -> a\nS -> b":                "a:4–5",
		"S->a  S->b\nend":                          "a:1",
		"1a\nS\n-> a\nS\n-> b":                     "a:2–5",
		"S -> a\nS -> b\n\n\n\n\n\nS -> a\nS -> b": "a:1–2",
		"1a\nS -> a\n\nS -> b c\nend":              "",
		"1a\nS -> a\nS -> c\nS -> b\nend":          "",
		"1a S -> a\nS -> b\nthe line holds more":   "",
	} {
		got := ""
		if ranges, ok := typed(t, text).Submission.Locate(chosen); ok {
			got = Passage{Range: ranges[0]}.String()
		}
		if got != want {
			t.Errorf("in %q: %s, want %s", text, cmp.Or(got, "none"), cmp.Or(want, "none"))
		}
	}
}

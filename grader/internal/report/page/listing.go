package page

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/result"
)

// tints is how many colours the style sheet has for questions.
const tints = 5

// Submission writes a student's files as they were handed in, showing how each
// line was read. Focus, unless empty, is the id of the one question to bring forward.
func Submission(w *web.Writer, lang phrase.Language, student *result.Student, focus string) {
	newScript(w, lang, student.Questions, student.Files).submission(student.Ledger, focus)
}

func (s *script) submission(entries ledger.Ledger, focus string) {
	shown := s.ink(entries)
	for i := range s.questions {
		if focus == "" || focus == s.questions[i].ID {
			s.flag(&s.questions[i])
		}
	}
	s.Raw(`<div class="lr">`)
	s.inkKey(shown)
	for i := range s.sources {
		s.file(&s.sources[i], focus)
	}
	s.Raw("</div>")
}

// inkKey explains the signs that the listings use.
func (s *script) inkKey(shown roleSet) {
	if shown == 0 {
		return
	}
	s.Raw(`<p class="key inks">`)
	if shown.has(ledger.Answer) {
		s.Wrap(`<span class="t0">`, phrase.ReportKeyAnswer.In(s.lang), "</span> ")
	}
	if shown.has(ledger.Working) {
		s.Wrap(`<span class="t0 working">`, phrase.ReportKeyWorking.In(s.lang), "</span> ")
	}
	for _, sign := range []struct {
		role    ledger.Role
		meaning phrase.Phrase
	}{{ledger.Unread, phrase.ReportKeyUnread}, {ledger.Spare, phrase.ReportKeySpare}, {ledger.Unseen, phrase.ReportKeyUnseen}} {
		if shown.has(sign.role) {
			s.Raw("<span>")
			s.stain(sign.role, "abc")
			s.Wrap(" ", sign.meaning.In(s.lang), "</span> ")
		}
	}
	s.Raw("</p>")
}

func (s *script) file(src *source, focus string) {
	s.Wrap(`<h4 class="file" id="`, src.anchor, `">`).Text(src.Name)
	if src.Title != "" && !strings.Contains(src.Name, src.Title) {
		s.Raw(" · ").Text(src.Title)
	}
	s.Raw("</h4>")
	if src.Problem != nil {
		s.Wrap(`<p class="problem">`, label.Fault(s.lang, src.Problem), "</p>")
	}
	if src.Original != nil && (len(src.Original.Data) <= maxEmbedded || !isScan(src.File)) {
		s.media(src.Original, src.Name)
	}
	if src.Format != document.Image {
		s.listing(src, focus)
	}
	for _, block := range src.Blocks {
		if block.Media != nil && block.Media != src.Original {
			s.picture(block)
		}
	}
}

func (s *script) listing(src *source, focus string) {
	if len(src.lines) == 0 {
		return
	}
	s.Raw(`<ol class="listing">`)
	for i, line := range src.lines {
		in := &src.inkings[i]
		s.Raw(`<li id="`).Text(src.anchor).Raw("-").Int(i + 1)
		s.lineClasses(in, focus)
		// The question is named where its lines start, so that no colour is needed.
		if len(in.questions) > 0 && (i == 0 || !slices.Equal(in.questions, src.inkings[i-1].questions)) {
			s.Raw(`" data-q="`).Text(strings.Join(in.questions, " "))
		}
		s.Raw(`">`)
		s.stained(line, in.stains)
		s.Raw("</li>\n")
	}
	s.Raw("</ol>")
	if src.cut {
		s.Wrap(`<p class="problem">`, phrase.ReportTextCut.In(s.lang), "</p>")
	}
}

func (s *script) lineClasses(in *inking, focus string) {
	given := in.roles.has(ledger.Given) && in.roles&^setOf(ledger.Given, ledger.Heading, ledger.Prose) == 0
	if len(in.questions) == 0 && in.flag == "" && !given {
		return
	}
	s.Raw(`" class="`)
	if len(in.questions) > 0 {
		index := slices.IndexFunc(s.questions, func(q result.Question) bool { return q.ID == in.questions[0] })
		s.Raw("t").Int(max(index, 0) % tints)
		if !in.roles.has(ledger.Answer) {
			s.Raw(" working")
		}
		if focus != "" && !slices.Contains(in.questions, focus) {
			s.Raw(" aside")
		}
	} else if given {
		s.Raw("given")
	}
	switch in.flag {
	case result.Mistake:
		s.Raw(" flag")
	case result.Unread:
		s.Raw(" flag doubt")
	}
}

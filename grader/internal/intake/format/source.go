package format

import (
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// OfText decides which markup a text is written in. Unmistakable content
// outranks the extension, which may be empty; the extension outranks hints.
func OfText(text, ext string) document.Format {
	if format, ok := wholeDocument(text); ok {
		return format
	}
	switch ext {
	case ".md", ".markdown", ".mdown", ".rmd", ".qmd":
		return document.Markdown
	case ".tex", ".latex", ".ltx":
		if strings.Contains(text, `\`) {
			return document.LaTeX
		}
	case ".typ":
		return document.Typst
	case ".rst", ".rest":
		return document.RST
	case ".dot", ".gv":
		if strings.Contains(text, "graph") {
			return document.Dot
		}
	case ".mmd", ".mermaid":
		if containsAny(text, "graph ", "flowchart", "Diagram") && !strings.Contains(text, "```") {
			return document.Mermaid
		}
		return document.Markdown
	case ".html", ".htm", ".xhtml":
		if hasTags(text) {
			return document.HTML
		}
	}
	return byHints(text)
}

// wholeDocument recognises how a LaTeX or HTML document opens.
func wholeDocument(text string) (document.Format, bool) {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		isDeclaration := strings.HasPrefix(line, "<?xml") && strings.Count(line, "<") == 1
		if line == "" || hasAnyPrefix(line, "%", "<!--") || isDeclaration {
			continue
		}
		if hasAnyPrefix(line, `\documentclass`, `\begin{document}`, `\usepackage`) {
			return document.LaTeX, true
		}
		start := strings.ToLower(line[:min(len(line), 120)])
		return document.HTML, line[0] == '<' && containsAny(start, "<!doctype html", "<html", "<head>", "<body>", "<body ")
	}
	return document.Plain, false
}

func hasTags(text string) bool {
	return containsAny(strings.ToLower(text), "</", "<br", "<p>", "<p ", "<img", "<table", "<li>", "&gt;")
}

// byHints looks for lines that only one kind of markup would have.
func byHints(text string) document.Format {
	var latex, typst, markdown, rst bool
	for line := range strings.Lines(text) {
		switch line = strings.TrimSpace(line); {
		case hasAnyPrefix(line, "```", "## ", "### ", "![", "$$"):
			markdown = true
		case hasAnyPrefix(line, `\begin{`, `\section`, `\subsection`):
			latex = true
		case hasAnyPrefix(line, "#set ", "#let ", "#show ", "#show:", `#import "`, "#table(", "#figure("):
			typst = true
		case strings.Contains(line, ":math:`"), hasAnyPrefix(line, ".. math::", ".. list-table::", ".. csv-table::", ".. code-block::"):
			rst = true
		}
	}
	trimmed := strings.TrimSpace(text)
	switch {
	case (typst || latex) && bareEndMarker.MatchString(text):
		return document.Markdown // where a dollar sign need not open a formula
	case typst:
		return document.Typst
	case rst:
		return document.RST
	case markdown:
		return document.Markdown
	case latex:
		return document.LaTeX
	case hasAnyPrefix(trimmed, "<p>", "<p ", "<div", "<table", "<pre", "<h1", "<h2", "<h3") && strings.HasSuffix(trimmed, ">") && hasTags(text):
		return document.HTML
	}
	return document.Plain
}

// bareEndMarker matches a $ among the members of a set or the lookaheads of an item, as LaTeX and Typst do not allow it.
var bareEndMarker = regexp.MustCompile(`(?m)([{,] |/)\$( ?[,}/]| *$)`)

func hasAnyPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

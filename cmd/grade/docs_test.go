package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const projectRoot = "../.."

var (
	markdownLink    = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	markdownHeading = regexp.MustCompile(`(?m)^#+ (.*)$`)
	markdownFence   = regexp.MustCompile("(?ms)^```.*?^```")
	markdownCode    = regexp.MustCompile("`[^`\n]*`")
	shownCommand    = regexp.MustCompile(`(?m)^    grade .*$`)
	droppedInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
)

// pagesLike lists the files that match patterns from the project's root.
func pagesLike(t *testing.T, patterns ...string) (pages []string) {
	t.Helper()
	for _, pattern := range patterns {
		found, err := filepath.Glob(filepath.Join(projectRoot, pattern))
		if len(found) == 0 {
			t.Fatalf("no page is like %s: %v", pattern, err)
		}
		pages = append(pages, found...)
	}
	return pages
}

func proseOf(t *testing.T, page string) string {
	t.Helper()
	data, err := os.ReadFile(page)
	check(t, err)
	return markdownFence.ReplaceAllString(strings.ReplaceAll(string(data), "\r\n", "\n"), "")
}

// A pageLink is a link to a file of the project, and to one of its headings unless anchor is empty.
type pageLink struct{ path, anchor string }

func linksOf(t *testing.T, page string) (links []pageLink) {
	t.Helper()
	for _, match := range markdownLink.FindAllStringSubmatch(markdownCode.ReplaceAllString(proseOf(t, page), ""), -1) {
		switch path, anchor, _ := strings.Cut(match[1], "#"); {
		case path == "":
			links = append(links, pageLink{page, anchor})
		case !strings.Contains(path, "://"):
			links = append(links, pageLink{filepath.Join(filepath.Dir(page), path), anchor})
		}
	}
	return links
}

// anchorsOf names a page's headings as GitHub does.
func anchorsOf(t *testing.T, page string) (anchors []string) {
	t.Helper()
	for _, match := range markdownHeading.FindAllStringSubmatch(proseOf(t, page), -1) {
		anchors = append(anchors, strings.ReplaceAll(droppedInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return anchors
}

func TestDocsLinksResolve(t *testing.T) {
	for _, page := range pagesLike(t, "README.md", "*/README.md", "docs/*.md", "docs/it/*.md", "grader/internal/corpus/testdata/README.md") {
		for _, link := range linksOf(t, page) {
			if _, err := os.Stat(link.path); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if link.anchor != "" && !slices.Contains(anchorsOf(t, link.path), link.anchor) {
				t.Errorf("%s: %s has no heading #%s", page, link.path, link.anchor)
			}
		}
	}
}

func TestDocsAreAllInTheReadme(t *testing.T) {
	links := linksOf(t, filepath.Join(projectRoot, "README.md"))
	for _, page := range pagesLike(t, "docs/*.md", "docs/it/*.md") {
		if !slices.Contains(links, pageLink{path: page}) {
			t.Errorf("the README has no link to %s", page)
		}
	}
}

func TestDocsGiveTheSameCommandsInItalian(t *testing.T) {
	commands := func(page string) []string {
		return shownCommand.FindAllString(proseOf(t, filepath.Join(projectRoot, "docs", page)), -1)
	}
	english := commands("guide.md")
	if diff := cmp.Diff(english, commands("it/guida.md")); diff != "" || len(english) == 0 {
		t.Errorf("the guide has %d commands; English (-) and Italian (+):\n%s", len(english), diff)
	}
}

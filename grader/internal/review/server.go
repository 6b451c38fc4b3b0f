// Package review serves the pages on which people settle doubtful marks.
//
// The decisions file is the only state that matters: it is read again for every
// request, so other tabs, other processes and hand edits all show at once.
package review

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"html/template"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/pipeline"
)

const (
	// maxForm bounds a request's body, far above any transcription.
	maxForm = 1 << 20

	contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; " +
		"connect-src 'self'; frame-src 'self'; form-action 'self'; frame-ancestors 'self'; base-uri 'none'"
)

// Options say how to serve.
type Options struct {
	Port      int    // 0 for any free one
	By        string // who is deciding
	Anonymous bool   // hide the students' names, ids and file names
}

// A Server reviews one class, for the user of this machine who has its address.
type Server struct {
	options  Options
	class    *pipeline.Class
	lang     phrase.Language
	listener net.Listener
	token    string
	pages    *template.Template

	mu      sync.Mutex // requests take turns: one person is clicking
	index   *index
	history []step
	steps   int // how many steps have ever been taken
}

// Listen marks the class and opens a port on 127.0.0.1. Call Serve next.
func Listen(ctx context.Context, class *pipeline.Class, options Options) (*Server, error) {
	s := &Server{options: options, class: class, lang: class.Exam.Language, token: rand.Text()}
	s.index = &index{class: class, file: class.Decisions.Follow(), salt: s.token, anonymous: options.Anonymous}
	var err error
	if s.pages, err = s.parsePages(); err != nil {
		return nil, err
	}
	if s.listener, err = net.Listen("tcp4", "127.0.0.1:"+strconv.Itoa(options.Port)); err != nil {
		return nil, fmt.Errorf("%w; choose another port, or none to take a free one", err)
	}
	if err := s.index.refresh(ctx); err != nil {
		s.listener.Close()
		return nil, err
	}
	return s, nil
}

// URL is the address to open. It holds the token, and so is a secret.
func (s *Server) URL() string { return "http://" + s.listener.Addr().String() + s.root() }

// root is the start of every path. The token is in the path rather than in a
// cookie, which the browser would also send to other people's local ports.
func (s *Server) root() string { return "/" + s.token + "/" }

// Serve answers requests until ctx ends, and returns once none is under way.
func (s *Server) Serve(ctx context.Context) error {
	server := &http.Server{Handler: s.guard(s.routes()), ReadHeaderTimeout: 10 * time.Second}
	stop := context.AfterFunc(ctx, func() { server.Close() })
	defer stop()
	err := server.Serve(s.listener)
	s.mu.Lock()
	defer s.mu.Unlock()
	if errors.Is(err, http.ErrServerClosed) {
		return nil
	}
	return err
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /review.css", serveText(cssType, styleSheet))
	mux.HandleFunc("GET /review.js", serveText(scriptType, rootScript))
	mux.HandleFunc("GET /pointing.js", serveText(scriptType, pointingScript))
	mux.HandleFunc("GET /script/{module}", serveModule)
	for pattern, handle := range map[string]handler{
		"GET /{$}":      s.showHome,
		"GET /overview": s.showOverview,
		"GET /pile":     s.showPile,
		"GET /enter":    s.onAnswer(s.showEntry),
		"POST /enter":   s.onAnswer(s.enter),
		"POST /sequel":  s.onAnswer(s.showSequel),
		"POST /mark":    s.onAnswer(s.markEntry),
		"GET /picture":  s.onAnswer(s.showPicture),
		"GET /answer":   s.onAnswer(s.showAnswer),
		"GET /search":   s.showSearch,
		"GET /pdf":      s.onAnswer(s.showPDF),
		"POST /preview": s.onAnswer(s.preview),
		"POST /decide":  s.onAnswer(s.decide),
		"POST /undo":    s.undo,
		"POST /reports": s.writeReports,
	} {
		mux.Handle(pattern, s.inTurn(handle))
	}
	return http.StripPrefix("/"+s.token, mux)
}

// guard keeps out other sites, which cannot forge Host or Origin, and other
// local users, who do not have the token.
func (s *Server) guard(next http.Handler) http.Handler {
	_, port, _ := net.SplitHostPort(s.listener.Addr().String())
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentPolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		token, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
		origin := r.Header.Get("Origin")
		switch {
		case r.Host != "127.0.0.1:"+port && r.Host != "localhost:"+port,
			origin != "" && origin != "http://"+r.Host,
			subtle.ConstantTimeCompare([]byte(token), []byte(s.token)) != 1:
			http.Error(w, phrase.Review.Forbidden.In(s.lang), http.StatusForbidden)
		case r.URL.Path == "/"+s.token:
			http.Redirect(w, r, s.root(), http.StatusSeeOther)
		default:
			r.Body = http.MaxBytesReader(w, r.Body, maxForm)
			next.ServeHTTP(w, r)
		}
	})
}

// A handler answers a request, with the index up to date and to itself.
type handler func(http.ResponseWriter, *http.Request) error

// onAnswer hands on the answer that a request names.
func (s *Server) onAnswer(handle func(http.ResponseWriter, *http.Request, *entry) error) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		e := s.index.find(r.Form.Get("student"), r.Form.Get("question"))
		if e == nil {
			return s.refuse(http.StatusNotFound, phrase.Review.NotFound)
		}
		return handle(w, r, e)
	}
}

// picked gives the element whose index a field of a form holds.
func picked[T any](form url.Values, field string, among []T) (element T, ok bool) {
	i, err := strconv.Atoi(form.Get(field))
	if err != nil || i < 0 || i >= len(among) {
		return element, false
	}
	return among[i], true
}

// A refusal is an error in the request, worded for the person.
type refusal struct {
	status  int
	message string
}

func (r *refusal) Error() string { return r.message }

func (s *Server) refuse(status int, reason phrase.Phrase, args ...string) error {
	return &refusal{status, reason.In(s.lang, args...)}
}

func statusOf(err error) int {
	if refused, ok := errors.AsType[*refusal](err); ok {
		return refused.status
	}
	return http.StatusInternalServerError
}

func (s *Server) inTurn(handle handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		err := r.ParseForm()
		s.mu.Lock()
		defer s.mu.Unlock()
		if err != nil {
			err = s.refuse(http.StatusBadRequest, phrase.Review.BadRequest)
		} else if err = s.index.refresh(r.Context()); err == nil {
			err = handle(w, r)
		}
		if err != nil {
			s.showError(w, err)
		}
	})
}

package pdf

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/klippa-app/go-pdfium"
	backend "github.com/klippa-app/go-pdfium/experimental/wazy"
	"github.com/samyfodil/wazy"
	"github.com/samyfodil/wazy/api"
)

const (
	memoryPages   = 256 << 20 / (64 << 10) // 256 MB for each open PDF
	mostInstances = 4
)

// engines starts PDFium when the first PDF is met. Compiling it takes seconds,
// so the result is kept in the user's cache folder, if that can be done.
//
// The runtime is wazy, a fork of wazero, under which a class of PDFs takes a fifth less time.
// go-pdfium has a backend for each, with the same configuration.
var engines = sync.OnceValues(func() (pdfium.Pool, error) {
	config := wazy.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | api.CoreFeatureExceptionHandling).
		WithMemoryLimitPages(memoryPages).
		WithDebugInfoEnabled(false)
	if dir, err := os.UserCacheDir(); err == nil {
		if pool, err := startCached(config, filepath.Join(dir, "lrgrade", "pdfium")); err == nil {
			return pool, nil
		}
	}
	return start(config)
})

// startCached removes a cache that fails, or every later run would compile again.
func startCached(config wazy.RuntimeConfig, dir string) (pdfium.Pool, error) {
	cache, err := wazy.NewCompilationCacheWithDir(dir)
	if err != nil {
		return nil, err
	}
	pool, err := start(config.WithCompilationCache(cache))
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	return pool, nil
}

// start makes a pool whose instances see no files.
func start(config wazy.RuntimeConfig) (pdfium.Pool, error) {
	return backend.Init(backend.Config{
		Context:       api.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxTotal:      mostInstances,
		FSConfig:      wazy.NewFSConfig(),
		RuntimeConfig: config,
		Stdout:        io.Discard,
		Stderr:        io.Discard,
	})
}

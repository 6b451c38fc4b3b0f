package main

import "runtime/debug"

// ballast is never read or written, so it takes no real memory.
var ballast []byte //nolint:unused // the collector counts it

// spareCollections makes the collector wait for this much garbage. Grading keeps
// little alive, so it would otherwise run every few students. Unlike a higher
// GOGC, this adds a fixed amount to the peak, however large the class.
func spareCollections() { ballast = make([]byte, 64<<20) }

// delayFirstCollection lets a short command end before the collector starts, which a ballast would set off.
func delayFirstCollection() { debug.SetGCPercent(300) }

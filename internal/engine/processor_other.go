//go:build !amd64

package engine

func hostProcessor() *processor { return nil }

//go:build !unix

package world

import "os"

func permissions(info os.FileInfo) string { return info.Mode().Perm().String()[1:4] }

// identity is zero where files have no inodes.
func identity(os.FileInfo) (inode, device int64) { return 0, 0 }

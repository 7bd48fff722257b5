/** The Maven plugin, which runs the importer in a build. */
@NullMarked
package dev.sharpxml.maven;

import org.jspecify.annotations.NullMarked;

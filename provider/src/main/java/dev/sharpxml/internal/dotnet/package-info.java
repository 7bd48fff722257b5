/** What sets one .NET apart from another, and from our own defaults. */
@NullMarked
package dev.sharpxml.internal.dotnet;

import org.jspecify.annotations.NullMarked;

/** The replacement of an ASP.NET Core controller, whose model the importer made from its DLL. */
@NullMarked
package dev.sharpxml.sample.orders;

import org.jspecify.annotations.NullMarked;

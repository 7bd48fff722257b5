/**
 * Works out what method bodies mean, as values and expressions. None of their code is run: a call that is not followed
 * into the assembly's own IL stays a description of that call. It knows nothing of XML or Java.
 */
@NullMarked
package dev.sharpxml.importer.internal.evaluation;

import org.jspecify.annotations.NullMarked;

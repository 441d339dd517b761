/** XML documents, plain or zipped, read within limits and without touching any other file. */
@NullMarked
package dev.colla.score.xml;

import org.jspecify.annotations.NullMarked;

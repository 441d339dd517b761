/** The rehearsal page's server. Only the commands that show the page may load it, since it brings Jetty and Kotlin. */
@NullMarked
package dev.colla.app.page;

import org.jspecify.annotations.NullMarked;

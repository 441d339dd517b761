/** The one session behind the terminal and the page: devices, echo, recognition, the solo, settings and takes. */
@NullMarked
package dev.colla.app.session;

import org.jspecify.annotations.NullMarked;

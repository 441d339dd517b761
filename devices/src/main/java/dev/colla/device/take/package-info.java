/** Writing a take while it is played, so that a crash, a full disk or a vanished folder loses as little as it can. */
@NullMarked
package dev.colla.device.take;

import org.jspecify.annotations.NullMarked;

/** What every port of a service needs: limits on connections that have not said who they are, and TLS. */
@NullMarked
package dev.binderemu.support.internal.net;

import org.jspecify.annotations.NullMarked;

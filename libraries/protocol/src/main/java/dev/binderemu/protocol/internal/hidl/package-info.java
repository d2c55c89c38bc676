/** The names and numbers of HIDL that services, clients and explanations share. */
@NullMarked
package dev.binderemu.protocol.internal.hidl;

import org.jspecify.annotations.NullMarked;

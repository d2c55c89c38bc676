package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.view.CallView;
import java.util.List;

/**
 * The latest of some calls that failed alike.
 *
 * @param times how many there were
 * @param explanation sentences, with all that root may know
 */
public record FailedCall(CallView call, FailureReason reason, long times, List<String> explanation) {}

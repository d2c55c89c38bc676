package dev.binderemu.starter.internal.boot;

import dev.binderemu.starter.internal.contract.ContractException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the method or bean that cannot be used, without the stack of Spring's own calls. */
final class ContractFailureAnalyzer extends AbstractFailureAnalyzer<ContractException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, ContractException cause) {
        return new FailureAnalysis(
                cause.getMessage(),
                "Correct the bean or its interface. A plain interface may use primitives, strings, enums, arrays, lists,"
                        + " sets, maps, records, Parcelables, binders and other interfaces.",
                cause);
    }
}

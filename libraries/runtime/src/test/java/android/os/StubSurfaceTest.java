package android.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StubSurfaceTest {
    @Test
    void everyMemberThatGeneratedStubsLinkAgainstIsThere() throws ClassNotFoundException {
        List<String[]> rows = Fixtures.table("stub-surface.tsv");
        assertThat(rows).hasSizeGreaterThan(100);
        for (String[] row : rows) {
            assertThat(members(Class.forName(row[0].replace('/', '.'))))
                    .as(row[0])
                    .contains(row[1] + row[2]);
        }
    }

    private static Stream<String> members(Class<?> type) {
        Stream<Class<?>> lineage = Stream.iterate(type, each -> each != null, Class::getSuperclass);
        return Stream.of(
                        Arrays.stream(type.getFields())
                                .map(field -> field.getName() + field.getType().descriptorString()),
                        Arrays.stream(type.getConstructors())
                                .map(made -> "<init>" + descriptor(void.class, made.getParameterTypes())),
                        lineage.flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
                                .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                                .map(method -> method.getName()
                                        + descriptor(method.getReturnType(), method.getParameterTypes())))
                .flatMap(names -> names);
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).toMethodDescriptorString();
    }
}

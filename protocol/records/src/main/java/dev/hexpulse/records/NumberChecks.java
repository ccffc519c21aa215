package dev.hexpulse.records;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.jdk.EnumDeserializer;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalDoubleDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalIntDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalLongDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.ReferenceType;

/**
 * Puts a check in front of each of Jackson's deserializers that reads numbers. Lists, maps and arrays of objects need
 * none of their own, since they call the deserializer of their elements.
 */
final class NumberChecks extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    private NumberChecks() {}

    static SimpleModule module() {
        // Jackson passes these three to a modifier only if a module has registered them.
        return new SimpleModule(NumberChecks.class.getName())
                .addDeserializer(OptionalInt.class, new OptionalIntDeserializer())
                .addDeserializer(OptionalLong.class, new OptionalLongDeserializer())
                .addDeserializer(OptionalDouble.class, new OptionalDoubleDeserializer())
                .setDeserializerModifier(new NumberChecks());
    }

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
        return checked(bean.getBeanClass(), standard);
    }

    @Override
    public ValueDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config,
            ArrayType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> standard) {
        return checked(type.getRawClass(), standard);
    }

    @Override
    public ValueDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config,
            ReferenceType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> standard) {
        return checked(type.getRawClass(), standard);
    }

    @Override
    public ValueDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
        return standard instanceof EnumDeserializer
                ? new EnumCodeDeserializer(standard, EnumCodes.of(bean.get()))
                : standard;
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(
            DeserializationConfig config, JavaType type, KeyDeserializer standard) {
        return NumberRule.of(type.getRawClass())
                .filter(rule -> rule != NumberRule.UNTYPED)
                .<KeyDeserializer>map(rule -> new KeyDeserializer() {
                    @Override
                    public Object deserializeKey(String key, DeserializationContext context) {
                        try {
                            rule.checkString(key);
                        } catch (NumberFormatException e) {
                            return context.reportInputMismatch(type, "a key is wrong: %s", e.getMessage());
                        }
                        return standard.deserializeKey(key, context);
                    }
                })
                .orElse(standard);
    }

    private static ValueDeserializer<?> checked(Class<?> type, ValueDeserializer<?> standard) {
        // A conversion from RecordJson.with reads another type, whose own deserializer has the right check.
        if (standard instanceof StdConvertingDeserializer) {
            return standard;
        }
        return NumberRule.of(type)
                .<ValueDeserializer<?>>map(rule -> new CheckedNumberDeserializer(standard, rule))
                .orElse(standard);
    }
}

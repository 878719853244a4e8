using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Shapes;

/// <summary>What the file may hold at some place, found from the model by reflection. Merging, binding and the schema all follow it.</summary>
internal abstract class Shape
{
    private static readonly ConcurrentDictionary<Type, Shape> Known = new();

    public static RecordShape Project => (RecordShape)Of(typeof(ProjectFile));

    public static Shape Of(Type type, QuantityAttribute? quantity = null)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(double) || type == typeof(int) || type == typeof(decimal)) return new NumberShape(type, quantity);
        if (!type.IsGenericType) return Known.GetOrAdd(type, Create);

        var item = type.GenericTypeArguments[^1];
        return type.GenericTypeArguments.Length == 1 ? new ListShape(item, Of(item, quantity)) : new DictionaryShape(item, Of(item, quantity));
    }

    private static Shape Create(Type type)
    {
        if (type == typeof(string)) return new TextShape();
        if (type == typeof(bool)) return new FlagShape();
        if (type == typeof(Point)) return new PointShape();
        if (type.IsEnum) return new ChoiceShape(type);

        return type.IsAbstract ? new VariantShape(type) : new RecordShape(type);
    }
}

internal sealed class TextShape : Shape;

internal sealed class FlagShape : Shape;

internal sealed class PointShape : Shape
{
    /// <summary>Wide enough for survey coordinates.</summary>
    public static NumberShape Coordinate { get; } = new(typeof(double), new QuantityAttribute(Dimension.Metres, -1e8, 1e8));
}

internal sealed class NumberShape(Type type, QuantityAttribute? quantity) : Shape
{
    public Type Type { get; } = type;

    public bool IsWhole => Type == typeof(int);

    public Dimension Dimension { get; } = quantity?.Dimension ?? Dimension.Number;

    public double Min { get; } = quantity?.Min ?? -1e9;

    public double Max { get; } = quantity?.Max ?? 1e9;

    public bool Allows(double value) => value >= Min && value <= Max;
}

internal sealed class ChoiceShape : Shape
{
    public ChoiceShape(Type type)
    {
        foreach (var member in type.GetFields(BindingFlags.Public | BindingFlags.Static))
        {
            var name = member.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name ?? ContractJson.EnumNames.ConvertName(member.Name);
            Values.Add(name, member.GetValue(null)!);
        }
    }

    public OrderedDictionary<string, object> Values { get; } = [];
}

internal abstract class CollectionShape(Type itemType, Shape item) : Shape
{
    public Type ItemType { get; } = itemType;

    public Shape Item { get; } = item;
}

internal sealed class ListShape(Type itemType, Shape item) : CollectionShape(itemType, item)
{
    /// <summary>Its items are known by their names, in paths and in merging.</summary>
    public bool IsNamed => Item is ObjectShape { IsNamed: true };
}

internal sealed class DictionaryShape(Type itemType, Shape item) : CollectionShape(itemType, item);

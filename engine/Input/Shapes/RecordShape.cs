using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Syntax;

namespace ReconstructionSuite.Engine.Input.Shapes;

/// <summary>A map with fixed keys.</summary>
internal abstract class ObjectShape(Type type) : Shape
{
    private static readonly HashSet<Type> Definitions =
    [
        typeof(Storey),
        .. typeof(ProjectFile).GetProperties().Select(property => property.PropertyType.GenericTypeArguments).Where(types => types.Length == 2)
            .Select(types => types[1]),
    ];

    public Type Type { get; } = type;

    /// <summary>A storey, material, type or module: it may say <c>like</c>.</summary>
    public bool CanInherit => Definitions.Contains(Type) || Definitions.Contains(Type.BaseType!);

    public abstract bool IsNamed { get; }

    public abstract RecordShape RecordFor(MapNode map);
}

internal sealed class RecordShape : ObjectShape
{
    public RecordShape(Type type)
        : base(type)
    {
        foreach (var property in type.GetProperties().Where(property => property.CanWrite && !property.IsDefined(typeof(ResolvedAttribute)))
            .OrderBy(property => property.Name != nameof(Storey.Name)))
        {
            var field = new Field(property);
            Fields.Add(field.Key, field);
        }
    }

    public OrderedDictionary<string, Field> Fields { get; } = [];

    public bool NameIsPartOfIds => Type.IsSubclassOf(typeof(StoreyElement)) || Type == typeof(Storey) || Type == typeof(ModulePlacement);

    public override bool IsNamed => NameIsPartOfIds || Fields.GetValueOrDefault(Keywords.Name) is { IsRequired: true };

    public override RecordShape RecordFor(MapNode map) => this;
}

/// <summary>One of several records, chosen by <c>kind</c>.</summary>
internal sealed class VariantShape : ObjectShape
{
    public VariantShape(Type type)
        : base(type)
    {
        foreach (var derived in type.GetCustomAttributes<JsonDerivedTypeAttribute>())
        {
            Kinds.Add((string)derived.TypeDiscriminator!, (RecordShape)Of(derived.DerivedType));
        }
    }

    public OrderedDictionary<string, RecordShape> Kinds { get; } = [];

    public override bool IsNamed => Kinds.GetAt(0).Value.IsNamed;

    /// <summary>Null if the map's kind is missing or unknown.</summary>
    public string? KindOf(MapNode map) =>
        Kinds.Keys.FirstOrDefault(kind => kind.Equals(map.Text(Keywords.Kind)?.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>The record of the map's kind; failing that, the one that knows most of its keys.</summary>
    public override RecordShape RecordFor(MapNode map) =>
        KindOf(map) is { } kind ? Kinds[kind] : Kinds.Values.MaxBy(record => map.Keys.Count(record.Fields.ContainsKey))!;
}

internal sealed class Field(PropertyInfo property)
{
    public PropertyInfo Property { get; } = property;

    public string Key { get; } = JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    public bool IsRequired { get; } = property.IsDefined(typeof(RequiredMemberAttribute), inherit: false);

    /// <summary>Found on first use, so that a cold start pays only for the parts of the model that the file has.</summary>
    public Shape Shape => field ??= Shape.Of(Property.PropertyType, Property.GetCustomAttribute<QuantityAttribute>());
}

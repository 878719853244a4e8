using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Binding;
using ReconstructionSuite.Engine.Input.Merging;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input;

/// <summary>
/// The JSON Schema of the project file, generated from the model. Each record has two definitions:
/// the whole one, and a change to it (in an alternative, or beside <c>like</c>), which requires no key and may remove any.
/// </summary>
public sealed class ProjectSchema
{
    private const string QuantityPattern = @"^\s*(€\s*)?[-+]?[.,]?[0-9]";

    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonObject definitions = [];

    private ProjectSchema()
    {
    }

    public static string Json => new ProjectSchema().Root().ToJsonString(Layout);

    private static JsonObject OfType(string type) => new() { ["type"] = type };

    private static JsonObject AnyOf(params JsonNode[] options) => new() { ["anyOf"] = new JsonArray(options) };

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static JsonObject ListOf(JsonNode item) => new() { ["type"] = "array", ["items"] = item };

    /// <summary>A name such as 2 or an ISTAT code is a number to YAML.</summary>
    private static JsonObject Text() => new() { ["type"] = Texts(["string", "number"]) };

    private static JsonObject Described(JsonObject schema, string? description)
    {
        if (!string.IsNullOrEmpty(description)) schema["description"] = description;
        return schema;
    }

    private static JsonObject Closed(JsonObject properties, IEnumerable<string> required)
    {
        var schema = new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
        if (Texts(required) is { Count: > 0 } keys) schema["required"] = keys;
        return schema;
    }

    private static JsonObject Number(NumberShape shape) => new()
    {
        ["type"] = Texts([shape.IsWhole ? "integer" : "number", "string"]),
        ["minimum"] = shape.Min,
        ["maximum"] = shape.Max,
        ["pattern"] = QuantityPattern,
    };

    private static string Description(Field field)
    {
        var unit = field.Shape is NumberShape number ? UnitTable.UsualUnits(number.Dimension)[0] : field.Shape is PointShape ? "m" : "";
        var text = field.Property.GetCustomAttribute<DescriptionAttribute>()?.Description;
        return (unit.Length > 0 ? $"{text} {Messages.Text("input.schema.unit", unit)}" : text ?? "").Trim();
    }

    private static JsonNode? DefaultOf(Field field, object? value) => (field.Shape, value) switch
    {
        (_, null) => null,
        (NumberShape, _) => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        (FlagShape, bool flag) => flag,
        (ChoiceShape choice, _) => choice.Values.First(option => option.Value.Equals(value)).Key,
        _ => null,
    };

    private JsonObject Root()
    {
        var changes = Properties(Shape.Project, isChange: true);
        changes[Keywords.Name] = Text();

        var properties = Properties(Shape.Project, isChange: false);
        properties[Keywords.Format] = Described(
            new JsonObject { ["const"] = ProjectReader.Format }, Description(Shape.Project.Fields[Keywords.Format]));
        properties[Keywords.Alternatives] = Described(ListOf(Closed(changes, [Keywords.Name])), Messages.Text("input.schema.alternatives"));
        properties[Keywords.Schema] = OfType("string");

        var root = Closed(properties, Shape.Project.Fields.Values.Where(field => field.IsRequired).Select(field => field.Key));
        root.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        root.Insert(1, "title", Messages.Text("input.schema.title"));
        root["$defs"] = definitions;
        return root;
    }

    private JsonObject Properties(RecordShape record, bool isChange)
    {
        var defaults = Activator.CreateInstance(record.Type);
        var properties = new JsonObject();
        foreach (var field in record.Fields.Values)
        {
            if (isChange && record == Shape.Project && AlternativeOverride.SharedKeys.Contains(field.Key)) continue;

            var schema = Of(field.Shape, isChange);
            properties[field.Key] = Described(isChange || !field.IsRequired ? AnyOf(schema, OfType("null")) : schema, Description(field));
            if (!isChange && !field.IsRequired && DefaultOf(field, field.Property.GetValue(defaults)) is { } value)
            {
                properties[field.Key]!["default"] = value;
            }
        }

        return properties;
    }

    private JsonObject Of(Shape shape, bool isChange) => shape switch
    {
        NumberShape number => Number(number),
        TextShape => Text(),
        FlagShape => OfType("boolean"),
        ChoiceShape choice => new JsonObject { ["enum"] = Texts(choice.Values.Keys) },
        PointShape => new JsonObject
        {
            ["type"] = new JsonArray("array", "string"),
            ["pattern"] = "/",
            ["items"] = Number(PointShape.Coordinate),
            ["minItems"] = 2,
            ["maxItems"] = 2,
        },
        ListShape list => List(list, isChange),
        DictionaryShape map => new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = isChange ? AnyOf(Of(map.Item, isChange), OfType("null")) : Of(map.Item, isChange),
        },
        ObjectShape { CanInherit: true } definition when !isChange => new JsonObject
        {
            ["if"] = new JsonObject { ["required"] = Texts([Keywords.Like]) },
            ["then"] = Object(definition, isChange: true),
            ["else"] = Object(definition, isChange: false),
        },
        _ => Object((ObjectShape)shape, isChange),
    };

    private JsonObject List(ListShape list, bool isChange)
    {
        JsonObject Items() => ListOf(Of(list.Item, isChange && list.IsNamed));
        JsonObject Order(string key) => Closed(new JsonObject { [key] = Items() }, [key]);

        if (!isChange) return Items();

        return list.IsNamed ? AnyOf(Items(), Order(Keywords.Replace), Order(Keywords.Merge)) : AnyOf(Items(), Order(Keywords.Replace));
    }

    private JsonObject Object(ObjectShape shape, bool isChange) => shape is VariantShape variant
        ? AnyOf([.. variant.Kinds.Select(kind => Record(kind.Value, isChange, kind.Key))])
        : Record((RecordShape)shape, isChange, kind: null);

    private JsonObject Record(RecordShape record, bool isChange, string? kind)
    {
        var name = record.Type.Name + (isChange ? "Change" : "");
        if (!definitions.ContainsKey(name))
        {
            var properties = Properties(record, isChange);
            var required = record.Fields.Values.Where(field => field.IsRequired && (!isChange || field.Key == Keywords.Name))
                .Select(field => field.Key).ToList();
            if (record.Type == typeof(Wall)) required.Remove(Keywords.Type); // The storey's wallType may give it.
            if (kind is not null) properties.Insert(0, Keywords.Kind, new JsonObject { ["const"] = kind });
            if (kind is not null && !isChange) required.Add(Keywords.Kind);
            if (record.CanInherit) properties[Keywords.Like] = Described(AnyOf(Text(), OfType("null")), Messages.Text("input.schema.like"));
            if (record.IsNamed && isChange) properties[Keywords.Remove] = Described(OfType("boolean"), Messages.Text("input.schema.remove"));

            definitions[name] = Closed(properties, required);
        }

        return new JsonObject { ["$ref"] = "#/$defs/" + name };
    }
}

using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <summary>A span under one loading and its two end moments, in each metre of width. Sagging is positive.</summary>
internal sealed record SpanDiagram(SpanLoading Loading, double Length, double Near, double Far)
{
    public double Moment(double at) => double.Lerp(Near, Far, at / Length) + Loading.Moment(Length, at);

    public double Shear(double at) => (Far - Near) / Length + Loading.Shear(Length, at);

    public SpanDiagram Mirrored() => new(Loading.Mirrored(), Length, Far, Near);

    /// <summary>The largest moment lies at an end, under a knife edge, or where the shear passes through zero after one of those.</summary>
    public Effect Peak() => Loading.Knives.Select(knife => knife.Place * Length).Append(0)
        .SelectMany(at => new[] { at, Loading.Pressure > 0 ? Math.Clamp(at + Shear(at + 1e-7) / Loading.Pressure, 0, Length) : Length })
        .Select(at => new Effect(Moment(at), this, at)).MaxBy(effect => effect.Value);
}

/// <summary>The magnitude of a moment or a shear, and where it comes from. The default is none.</summary>
internal readonly record struct Effect(double Value, SpanDiagram? Diagram, double At)
{
    public string Combination => Diagram?.Loading.Combination ?? CheckRule.NoCombination;

    public Effect Or(double value, SpanDiagram diagram, double at) => value > Value ? new(value, diagram, at) : this;

    /// <summary>Ends with M, by its magnitude.</summary>
    public Working ExplainMoment() => Diagram is not { } diagram ? new Working().Given("M", 0, "kN·m/m", "slab.symbol.moment") : Start(diagram)
        .Given("Mp", (diagram.Loading with { Pressure = 0 }).Moment(diagram.Length, At), "kN·m/m", "slab.symbol.knife-moment")
        .Step("M", "|{Ma} + ({Mb} - {Ma}) · {s} / {L} + {p} · {s} · ({L} - {s}) / 2 + {Mp}|", Value, "kN·m/m", "slab.symbol.moment");

    /// <summary>Ends with V, by its magnitude.</summary>
    public Working ExplainShear() => Diagram is not { } diagram ? new Working().Given("V", 0, "kN/m", "slab.symbol.shear") : Start(diagram)
        .Given("Vp", (diagram.Loading with { Pressure = 0 }).Shear(diagram.Length, At), "kN/m", "slab.symbol.knife-shear")
        .Step("V", "|({Mb} - {Ma}) / {L} + {p} · ({L} / 2 - {s}) + {Vp}|", Value, "kN/m", "slab.symbol.shear");

    private Working Start(SpanDiagram diagram) => new Working()
        .Given("L", diagram.Length, "m", "slab.symbol.span")
        .Given("p", diagram.Loading.Pressure, "kPa", "slab.symbol.pressure")
        .Given("Ma", diagram.Near, "kN·m/m", "slab.symbol.near-moment")
        .Given("Mb", diagram.Far, "kN·m/m", "slab.symbol.far-moment")
        .Given("s", At, "m", "slab.symbol.place");
}

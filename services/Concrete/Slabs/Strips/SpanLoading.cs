namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <summary>The three levels of load at which a floor is checked.</summary>
internal enum Level { Ultimate, Rare, Lasting }

/// <param name="Place">From the near end of the span, over its length.</param>
/// <param name="Force">kN in each metre of width.</param>
internal readonly record struct KnifeEdge(double Place, double Force);

/// <summary>One way in which a span may be loaded, on a strip a metre wide.</summary>
/// <param name="Pressure">kPa of plan.</param>
internal sealed record SpanLoading(string Combination, double Pressure, KnifeEdge[] Knives)
{
    /// <summary>Of a simple span, sagging.</summary>
    public double Moment(double length, double at)
    {
        var moment = Pressure * at * (length - at) / 2;
        foreach (var knife in Knives) moment += knife.Force * Math.Min(at * (1 - knife.Place), (length - at) * knife.Place);
        return moment;
    }

    /// <summary>Of a simple span. A load at the section itself counts as lying towards the far end.</summary>
    public double Shear(double length, double at)
    {
        var shear = Pressure * (length / 2 - at);
        foreach (var knife in Knives) shear += knife.Force * (knife.Place * length >= at - 1e-9 ? 1 - knife.Place : -knife.Place);
        return shear;
    }

    /// <summary>6·EI times the rotation of the near end of a simple span.</summary>
    public double Rotation(double length) =>
        length * length * (Pressure * length / 4 + Knives.Sum(knife => knife.Force * knife.Place * (1 - knife.Place) * (2 - knife.Place)));

    /// <summary>About the near end, hogging.</summary>
    public double RootMoment(double length) => length * (Pressure * length / 2 + Knives.Sum(knife => knife.Force * knife.Place));

    /// <summary>As seen from the far end.</summary>
    public SpanLoading Mirrored() => Knives.Length == 0 ? this : this with { Knives = [.. Knives.Select(knife => knife with { Place = 1 - knife.Place })] };
}

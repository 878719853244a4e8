using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>A metre of X-LAM floor or balcony, along its span.</summary>
/// <param name="Width">Of the whole bay or balcony, m.</param>
internal sealed record XlamStrip(string Id, XlamPanel Panel, SpanLoading Span, double Width)
{
    public XlamFloor Options => (XlamFloor)Panel.Options;
}

/// <summary>One X-LAM floor of the model.</summary>
internal sealed class XlamDeck : LoadedFloor
{
    /// <summary>The widths of panel that share a point load: in bending, and in shear beside a support, m.</summary>
    private const double BendingWidth = 1, ShearWidth = 0.5;

    public XlamDeck(AnalysedBuilding building, ModelFloor floor)
        : base(building, floor) => Panel = PanelOf(Type.Xlam!);

    public XlamPanel Panel { get; }

    public XlamFloor Options => Type.Xlam!;

    /// <summary>Of a point load on a whole panel, as effects on each metre of it.</summary>
    /// <param name="shared">The effects on a width that shares the load.</param>
    public static PointEffects PerMetre(double width, Func<double, PointEffects> shared) =>
        (1 / Math.Min(BendingWidth, width) * shared(BendingWidth)) with { Shear = shared(ShearWidth).Shear / Math.Min(ShearWidth, width) };

    public static TimberMember Metre(XlamPanel panel, MemberSpan span, Pitch pitch) =>
        new(new(panel.Edition, panel.Boards, panel.Options.ServiceClass, 1, panel.Layers.Thickness / 1000), span, pitch.Normal / pitch.PlanRatio, pitch);

    public XlamPanel PanelOf(XlamFloor options) => new(Edition, Building.Building, options.Material, options.Thickness, options);

    /// <param name="hole">For the strip beside it.</param>
    public XlamStrip StripOf(FloorBay bay, FloorHole? hole = null)
    {
        var pitch = PitchOf(0);
        var layout = new BaySpan(this, bay, pitch);
        var (metre, thinnest) = (Metre(Panel, layout.Span, pitch), bay.Supports.Min(line => Line(line).Thickness));
        var (gathered, shared) = (hole?.Gathered ?? 1, hole?.Side ?? bay.Width);
        var loading = new SpanLoading(
            Building, Loads, LoadDuration.Medium, metre with { Spacing = gathered * metre.Spacing },
            loadCase => gathered * PerMetre(shared, width => layout.Placed(metre with { Spacing = width }, loadCase)),
            PerMetre(shared, _ => layout.Span.Anywhere(Loads.Concentrated)))
        {
            // The panels of two spans meet on the axis of their support.
            Bearing = bay.Supports.Count == 1 ? thinnest : Math.Min(Type.Bearing ?? thinnest, thinnest / 2),
        };
        return new(hole?.Id ?? bay.Id, Panel, loading, bay.Width / metre.Spacing);
    }
}

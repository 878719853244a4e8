using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>A storey's beams, infills, braces, columns and joints, on its plan.</summary>
internal sealed class FramePlan(Building building, BuildingModel model, int storey, PlanSheet sheet, ElementStates states)
{
    /// <summary>A storey with more members than this has their names in the tooltips only.</summary>
    public const int MostNamed = 120;

    private const int LongestColumnName = 8;

    private const double StripePixels = 4, LeastColumnPixels = 7, ShortestLabelledPixels = 36;

    private readonly List<ModelMember> _members = [.. model.Members.Where(member => member.Storey == storey)];
    private readonly MemberSizes _sizes = new(building);

    private double Stripe => StripePixels / sheet.Frame.Scale;

    public void Draw()
    {
        var worstFirst = _members.OrderByDescending(member => states.Of(member.Id).Rank).ToLookup(member => member.Kind);
        var beamWidth = worstFirst[MemberKind.Beam].Select(beam => _sizes.Of(beam).Width).DefaultIfEmpty().Min();
        foreach (var infill in model.Infills.Where(infill => infill.Storey == storey)) Infill(infill, beamWidth);
        foreach (var beam in worstFirst[MemberKind.Beam].Reverse()) Beam(beam);
        foreach (var brace in worstFirst[MemberKind.Brace]) Brace(brace, beamWidth);
        foreach (var column in worstFirst[MemberKind.Column]) Column(column);
        foreach (var joint in model.Joints.Where(joint => joint.Storey == storey))
        {
            if (states.Of(joint.Id) is { Mentioned: true } state) sheet.Dot(joint.At, 2.5, state);
        }

        // In a crowded plan a column's figure would be taken for a beam's, so only a failure is written.
        var figured = worstFirst[MemberKind.Column].Where(column => _members.Count <= MostNamed || states.Of(column.Id).Shade == Palette.Failed);
        foreach (var column in figured) AtACorner(column, states.Of(column.Id).Figure, Labels.StyleOf(states.Of(column.Id)));
        foreach (var beam in worstFirst[MemberKind.Beam]) Beside(beam, -1, states.Of(beam.Id).Figure, Labels.StyleOf(states.Of(beam.Id)));
        if (_members.Count > MostNamed) return;

        foreach (var column in worstFirst[MemberKind.Column].Where(column => ShortName(column.Id).Length <= LongestColumnName))
        {
            AtACorner(column, ShortName(column.Id), LabelStyle.Name);
        }

        foreach (var beam in worstFirst[MemberKind.Beam].Where(beam => beam.Place == 0)) Beside(beam, 1, ShortName(beam.Beam ?? beam.Id), LabelStyle.Name);
    }

    private string ShortName(string id) => PlanSheet.ShortName(id, model.Storeys[storey].Name);

    private void Beam(ModelMember beam)
    {
        var axis = new WallAxis(beam.Start.At, beam.End.At);
        sheet.Shape(axis.Strip(0, axis.Length, Math.Max(_sizes.Of(beam).Width, Stripe)), states.Of(beam.Id));
    }

    /// <summary>It stands under a beam, and so is drawn beside it, outwards.</summary>
    private void Infill(ModelInfill infill, double beamWidth)
    {
        var axis = new WallAxis(infill.From, infill.To);
        var offset = axis.SideAwayFrom(sheet.Frame.Centre) * (Math.Max(Math.Max(beamWidth, infill.Thickness), Stripe) / 2 + Stripe);
        Interval[] openings = [.. infill.Openings.Select(opening => new Interval(opening.At, opening.At + opening.Width))];
        foreach (var part in new Interval(0, axis.Length).Without(openings))
        {
            sheet.Shape(axis.Strip(part.Start, part.End, Stripe, offset), states.Of(infill.Id), stroke: Palette.Muted);
        }
    }

    /// <summary>A wedge beside its line that points to its head. The two of an X point opposite ways, and so lie on opposite sides.</summary>
    private void Brace(ModelMember brace, double beamWidth)
    {
        var axis = new WallAxis(brace.Start.At, brace.End.At);
        var (near, length) = (Math.Max(beamWidth, Stripe) / 2 + 0.5 * Stripe, axis.Length);
        sheet.Shape([axis.At(0.1 * length, near), axis.At(0.4 * length, near), axis.At(0.1 * length, near + 2 * Stripe)], states.Of(brace.Id));
    }

    private void Column(ModelMember column)
    {
        var (width, depth) = Shown(column);
        var axis = new WallAxis(column.Start.At - depth / 2 * column.Heading, column.Start.At + depth / 2 * column.Heading);
        sheet.Shape(axis.Strip(0, depth, width), states.Of(column.Id));
    }

    /// <summary>A slender column is enlarged until its colour can be seen.</summary>
    private (double Width, double Depth) Shown(ModelMember column)
    {
        var section = _sizes.Of(column);
        var enlarged = Math.Max(1, LeastColumnPixels / (sheet.Frame.Scale * Math.Min(section.Width, section.Depth)));
        return (enlarged * section.Width, enlarged * section.Depth);
    }

    private void AtACorner(ModelMember column, string? text, LabelStyle style)
    {
        var (at, (width, depth)) = (sheet.Frame.Place(column.Start.At), Shown(column));
        var clear = Math.Max(width, depth) * sheet.Frame.Scale / 2 + (style == LabelStyle.Name ? 2 * StripePixels : 2);
        var (across, down) = (clear + Labels.WidthOf(text ?? "") / 2, clear + Svg.FontSize / 2);
        Pixel[] corners = [new(at.X + across, at.Y - down), new(at.X - across, at.Y + down), new(at.X + across, at.Y + down), new(at.X - across, at.Y - down)];

        // Figures go inwards and names outwards, clear of the stripes of the infills.
        var centre = sheet.Frame.Place(sheet.Frame.Centre);
        var inwards = corners.OrderBy(corner => Math.Round(double.Hypot(corner.X - centre.X, corner.Y - centre.Y)));
        sheet.Labels.Write(style == LabelStyle.Name ? inwards.Reverse() : inwards, 0, text, style);
    }

    /// <param name="side">1 is outwards, beyond the stripe of an infill, and -1 inwards.</param>
    private void Beside(ModelMember beam, int side, string? text, LabelStyle style)
    {
        var axis = new WallAxis(beam.Start.At, beam.End.At);
        if (axis.Length * sheet.Frame.Scale < ShortestLabelledPixels) return;

        var pixels = Math.Max(_sizes.Of(beam).Width * sheet.Frame.Scale, StripePixels) / 2 + 0.65 * PlanSheet.LineHeight + (side > 0 ? 1.5 * StripePixels : 0);
        sheet.Label(axis, [axis.Length / 2], side * axis.SideAwayFrom(sheet.Frame.Centre) * pixels, text, style);
    }
}

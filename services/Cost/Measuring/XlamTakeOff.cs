using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Cost;

namespace ReconstructionSuite.Services.Cost.Measuring;

/// <summary>The X-LAM of one wall or floor: its panels, their cutting and their erection.</summary>
internal sealed record XlamTakeOff(MeasurementSheet Sheet, CostGroup Group, string Element, string Material, double Thickness)
{
    /// <param name="count">Negative for an opening.</param>
    /// <param name="height">Null if the length is an area.</param>
    public void Panels(int count, double length, double? height)
    {
        Sheet.Add(Group, WorkItem.Sized(WorkKind.XlamPanels, Material, Thickness), Element, count, length, Thickness, height);
        Sheet.Add(Group, new(WorkKind.XlamErection), Element, count, length, null, height);
    }

    public void Cuts(double length) => Sheet.Add(Group, new(WorkKind.XlamCutting), Element, length: length);
}
